package aci.model.reading;

import static org.assertj.core.api.Assertions.assertThat;

import aci.model.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedValuesTest {
    /** Adds fields to the paper's scenario as they are typed, without a parser in between. */
    private static Reading with(String fields) {
        return Samples.read(Samples.PAPER.replaceFirst("}$", ", ")
                + fields.replace('\'', '"').replace('~', '\n') + "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'hexGrid':{'rings':1,'siteDistanceM':'0.4 km','offsetM':'100ft'}  | 'hexGrid':{'rings':1,'siteDistanceM':400,'offsetM':30.48}
            'hexGrid':{'rings':1,'siteDistanceM':500 m,'offsetM':'0,5'}       | 'hexGrid':{'rings':1,'siteDistanceM':500,'offsetM':0.5}
            'criterion':{'maxAciDbm':'−130 dBW','maxProbability':5%}          | 'criterion':{'maxAciDbm':-100,'maxProbability':0.05}
            'criterion':{'maxAciDbm':−100,'maxProbability':.05,} // why~      | 'criterion':{'maxAciDbm':-100,'maxProbability':0.05}
            'criterion':{'maxAciDbm':'1e-10 mW','maxProbability':'5 %'}       | 'criterion':{'maxAciDbm':-100,'maxProbability':0.05}
            'guardBandsMhz':'0:1000:500 kHz', /* 'a */ '$schema':'x'          | 'guardBandsMhz':[0,0.5,1]
            'guardBandsMhz':'0 to 1 MHz by 0.5 MHz'                           | 'guardBandsMhz':[0,0.5,1]
            'guardBandsMhz':0:1:0.5                                           | 'guardBandsMhz':[0,0.5,1]
            'guardBandsMhz':'0, 500, 1000 kHz'                                | 'guardBandsMhz':[0,0.5,1]
            'guardBandsMhz':[0,'500 kHz',+1.]                                 | 'guardBandsMhz':[0,0.5,1]
            'guardBandsMhz':5,'quantiles':'10%:30%:10%'                       | 'guardBandsMhz':[5],'quantiles':[0.1,0.2,0.3]
            'spectrum':{'emission':'LTE-BS-wide-b-low','selectivity':'lte-ue'} | 'spectrum':{'emission':{'preset':'lte-bs-wide-b-low'},'selectivity':{'preset':'lte-ue'}}
            'monteCarlo':'{\\'seed\\': 7,}'                                   | 'monteCarlo':{'seed':7}
            """)
    void typedFormGivesThePlainOne(String typed, String plain) {
        assertThat(with(typed).errors()).isEmpty();
        assertThat(with(typed).scenario()).isEqualTo(with(plain).scenario());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'hexGrid':{'rings':1,'siteDistanceM':'500 MHz'}          | hexGrid.siteDistanceM    | m, km
            'hexGrid':{'rings':1,'siteDistanceM':'1,500'}            | hexGrid.siteDistanceM    | thousands separator
            'hexGrid':{'rings':'1 m','siteDistanceM':500}            | hexGrid.rings            | without a unit
            'criterion':{'maxAciDbm':'-100 dB','maxProbability':0.1} | criterion.maxAciDbm      | dBm, dBW
            'criterion':{'maxAciDbm':'1 MW','maxProbability':0.1}    | criterion.maxAciDbm      | dBm, dBW
            'criterion':{'maxAciDbm':'0 W','maxProbability':0.1}     | criterion.maxAciDbm      | must be a number
            'criterion':{'minCirDb':'10 dBm','maxProbability':0.1}   | criterion.minCirDb       | written in dB
            'criterion':{'minCirDb':'10%','maxProbability':0.1}      | criterion.minCirDb       | written in dB
            'guardBandsMhz':'0:0.5:10'                               | guardBandsMhz            | write 0:10:0.5
            'guardBandsMhz':'1:0.5:10'                               | guardBandsMhz            | write 1:10:0.5
            'guardBandsMhz':'1:1:10'                                 | guardBandsMhz            | write 1:10:1
            'guardBandsMhz':'0-10'                                   | guardBandsMhz            | without its step
            'guardBandsMhz':'0:10:1 dB'                              | guardBandsMhz            | numbers in MHz
            'guardBandsMhz':'0,5'                                    | guardBandsMhz            | one number or two
            'spectrum':{'emission':'lte-bs-wide-a-hi'}               | spectrum.emission.preset | did you mean
            'coupling':'shared' 'id':'a'                             | $                        | a comma
            coupling:'shared'                                        | $                        | name, in double quotes
            'coupling':shared                                        | $                        | text in double quotes
            'coupling':“shared”                                      | $                        | straight double quotes
            'quantiles':[0.5}                                        | $                        | bracket
            """)
    void wrongUnitOrDoubtIsAnErrorInOurOwnWords(String typed, String field, String words) {
        assertThat(with(typed).errors()).singleElement().satisfies(error -> {
            assertThat(error.field()).isEqualTo(field);
            assertThat(error.message()).contains(words).doesNotContain("Unexpected", "token", "was expecting", "(code");
        });
    }

    @Test
    void textIsLeftAsItIs() {
        assertThat(Samples.read(Samples.PAPER.replace("paper", "a: 5 m, // \\\" [−1]"))
                        .id())
                .isEqualTo("a: 5 m, // \" [−1]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'interferers':[{'distanceM':40000}]                       | interferers[0].distanceM | 800 times
            'cell':{'radiusM':0.6}                                    | cell.radiusM             | kilometres
            'power':{'receivedDbm':95}                                | power.receivedDbm        | minus
            'criterion':{'minCirDb':10,'maxProbability':0.95}         | criterion.maxProbability | give 0.05
            'guardBandsMhz':{'from':0,'to':0.5,'step':10}             | guardBandsMhz            | the one value 0
            'spectrum':{'emission':{'points':[[-30,45,100],[-5,45,100],[-5,0,1e4],[5,0,1e4],[5,45,100],[30,45,100]]}} | spectrum.emission.points | ACLR is -65.0
            """)
    void whatMakesNoPhysicalSenseIsQuestioned(String fields, String field, String words) {
        assertThat(Samples.with(fields).warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.field()).isEqualTo(field);
            assertThat(warning.message()).contains(words);
        });
    }
}
