export interface Directive {
  /** What follows the name in the start tag, with `^` at each parameter. */
  readonly parameters: string;
  /** It has an end tag. */
  readonly block: boolean;
  /** It stands only inside one of these. */
  readonly within: readonly string[] | undefined;
  readonly documentation: string;
}

type Row = [name: string, parameters: string, block: boolean, documentation: string, within?: string];

const ROWS: readonly Row[] = [
  ['if', ' ^', true, 'Outputs its content when the condition holds.'],
  ['elseif', ' ^', false, 'Another branch of an if, with a condition of its own.', 'if'],
  ['else', '', false, 'The branch for when no condition holds, or the list is empty.', 'if list'],
  ['list', ' ^ as ^', true, 'Repeats its content for each item of a sequence or each entry of a hash.'],
  ['items', ' as ^', true, 'The repeated part of a list that has text around its items.', 'list'],
  ['sep', '', true, 'Content that is output between two items. Its end tag may be left out.', 'list'],
  ['break', '', false, 'Leaves the list or the switch.', 'list switch'],
  ['continue', '', false, 'Goes on to the next item.', 'list'],
  ['assign', ' ^ = ^', false, 'Sets a variable in the current namespace.'],
  ['global', ' ^ = ^', false, 'Sets a variable that every namespace sees.'],
  ['local', ' ^ = ^', false, 'Sets a variable for the rest of this call.', 'macro function'],
  ['include', ' "^"', false, 'Runs another template here, with the same variables.'],
  ['import', ' "^" as ^', false, 'Makes the macros, functions and variables of a library available under a name.'],
  ['macro', ' ^', true, 'Defines a directive of your own, called with <@name>.'],
  ['nested', '', false, 'Runs the content between the tags of the call.', 'macro'],
  ['function', ' ^', true, 'Defines a function for use in expressions.'],
  ['return', ' ^', false, 'Leaves a macro, or gives the result of a function.', 'macro function'],
  ['switch', ' ^', true, 'Chooses a case by a value.'],
  ['case', ' ^', false, 'A branch of a switch. Without a break it runs on into the next.', 'switch'],
  ['default', '', false, 'The branch of a switch for any other value.', 'switch'],
  ['attempt', '', true, 'Runs its content, and the recover part instead if that fails.'],
  ['recover', '', false, 'What an attempt outputs after a failure.', 'attempt'],
  ['compress', '', true, 'Collapses the white space in its output.'],
  ['autoesc', '', true, 'Turns automatic escaping on for its content.'],
  ['noautoesc', '', true, 'Turns automatic escaping off for its content.'],
  ['outputformat', ' "^"', true, 'Changes the output format, and so the escaping, for its content.'],
  ['escape', ' ^ as ^', true, 'Applies an expression to each interpolation inside it.'],
  ['noescape', '', true, 'Suspends the escape directive around it.', 'escape'],
  ['noparse', '', true, 'Outputs its content without reading FreeMarker in it.'],
  ['setting', ' ^ = ^', false, 'Changes a setting, such as the locale, from here on.'],
  ['ftl', ' ^', false, 'Gives settings of the template. It must come first.'],
  ['stop', '', false, 'Aborts the template with an error.'],
  ['flush', '', false, 'Sends the output so far.'],
  ['visit', ' ^', false, 'Calls the macro that is named after a node.'],
  ['recurse', ' ^', false, 'Visits each child of a node.'],
  ['fallback', '', false, 'Looks for a handler of the node in the remaining namespaces.', 'macro'],
  ['t', '', false, 'Drops the white space at both ends of this line.'],
  ['lt', '', false, 'Drops the white space at the start of this line.'],
  ['rt', '', false, 'Drops the white space at the end of this line.'],
  ['nt', '', false, 'Keeps the white space of this line.'],
];

export const DIRECTIVES: ReadonlyMap<string, Directive> = new Map(
  ROWS.map(([name, parameters, block, documentation, within]) => [
    name,
    { parameters, block, documentation, within: within?.split(' ') },
  ]),
);

/** The variables that are written with a leading dot. */
export const SPECIAL_VARIABLES: readonly string[] = (
  'data_model auto_esc caller_template_name current_template_name error get_optional_template globals ' +
  'incompatible_improvements lang locale locale_object locals main main_template_name namespace node now ' +
  'output_encoding output_format template_name url_escaping_charset vars version'
).split(' ');
