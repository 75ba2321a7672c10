export type {
  ByteSink,
  CompileOptions,
  DataSource,
  Infoset,
  InfosetEvent,
  InfosetFormat,
  InfosetNode,
  InfosetObject,
  InfosetObjectValue,
  InfosetSource,
  ParseOptions,
  ParseResult,
  Processor,
  RunOptions,
  UnparseOptions,
  UnparseResult,
} from './api';
export { DfdlError, type Diagnostic, type DiagnosticKind, formatDiagnostic, type SchemaLocation } from './diagnostics';
export type {
  EncodingDefinition,
  FunctionDefinition,
  LayerDefinition,
  LayerInput,
  LayerVariables,
  Plugin,
  PluginValue,
} from './plugins';
export { compileSchema, loadProcessor } from './processor';
