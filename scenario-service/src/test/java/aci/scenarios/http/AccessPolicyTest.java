package aci.scenarios.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessPolicyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | false |        | POST | localhost:8080 |                |                        | 0
            true  | false |        | POST | [::1]:8080     | Origin         | http://[::1]:8080      | 0
            true  | false |        | POST | localhost:8080 | Origin         | http://localhost:9999  | 403
            true  | false |        | POST | localhost:8080 | Origin         | null                   | 403
            true  | false |        | POST | localhost:8080 | Sec-Fetch-Site | same-site              | 403
            true  | false |        | GET  | localhost:8080 | Sec-Fetch-Site | cross-site             | 0
            true  | false |        | GET  | localhost.test |                |                        | 403
            false | false |        | GET  | localhost      |                |                        | 401
            false | true  |        | POST | aci.test       |                |                        | 0
            false | true  |        | POST | aci.test       | Origin         | https://other.test     | 403
            false | false | sesame | GET  | aci.test       | Authorization  | Bearer sesame          | 0
            false | false | sesame | GET  | aci.test       | Authorization  | Basic bWU6c2VzYW1l     | 0
            false | false | sesame | GET  | aci.test       | Authorization  | Bearer sesam           | 401
            false | false | sesame | GET  | aci.test       | Authorization  | Basic ???              | 401
            true  | false | sesame | GET  | localhost      |                |                        | 401
            """)
    void requestPassesOrIsDenied(
            boolean loopback,
            boolean authOff,
            String token,
            String method,
            String host,
            String header,
            String value,
            int status) {
        AccessPolicy.Denial denial = new AccessPolicy(loopback, authOff, token)
                .check(method, name -> name.equals("Host") ? host : name.equals(header) ? value : null);
        assertThat(denial == null ? 0 : denial.status()).isEqualTo(status);
    }
}
