// Holds the AsyncAPI and OpenAPI files, and the schemas that they refer to, to their specifications.
import SwaggerParser from "@apidevtools/swagger-parser";
import { fromFile, Parser } from "@asyncapi/parser";

const { document, diagnostics } = await fromFile(new Parser(), "docs/api/asyncapi.yaml").parse();
if (!document) throw new Error(diagnostics.map(({ path, message }) => `${path.join("/")}: ${message}`).join("\n"));
await SwaggerParser.validate("docs/api/openapi.yaml");
