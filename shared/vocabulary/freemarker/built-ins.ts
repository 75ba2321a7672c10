export interface BuiltIn {
  readonly name: string;
  /** The names of the parameters that it needs, in parentheses, or `''`. */
  readonly parameters: string;
  /** The kinds of value that it applies to. */
  readonly subjects: readonly string[];
}

/** FreeMarker 2.3.28's built-ins, by what stands before the `?`. */
const BY_SUBJECT: Record<string, string> = {
  string: `boolean cap_first capitalize chop_linebreak contains(text) date datetime ends_with(text)
    ensure_ends_with(text) ensure_starts_with(text) esc eval groups html index_of(text) interpret j_string js_string
    json_string keep_after(text) keep_after_last(text) keep_before(text) keep_before_last(text) last_index_of(text)
    left_pad(length) length lower_case matches(pattern) no_esc number remove_beginning(text) remove_ending(text)
    replace(text,replacement) right_pad(length) rtf split(separator) starts_with(text) string substring(from,to) time
    trim uncap_first upper_case url url_path word_list xhtml xml absolute_template_name new(arguments)`,
  number: `abs c ceiling floor is_infinite is_nan lower_abc round string upper_abc byte double float int long short
    number_to_date number_to_datetime number_to_time`,
  boolean: 'c string then(whenTrue,whenFalse)',
  date: `date datetime time string date_if_unknown datetime_if_unknown time_if_unknown long ${isoBuiltIns()}`,
  sequence: `chunk(size) first join(separator) last max min reverse seq_contains(value) seq_index_of(value)
    seq_last_index_of(value) sequence size sort sort_by(key)`,
  hash: 'keys size values',
  'loop variable': `counter has_next index is_even_item is_first is_last is_odd_item item_cycle(values) item_parity
    item_parity_cap`,
  node: 'ancestors children next_sibling node_name node_namespace node_type parent previous_sibling root',
  'markup output': 'markup_string',
  macro: 'namespace',
  'any value': `has_content switch(case,result) api has_api is_boolean is_collection is_collection_ex is_date
    is_date_like is_date_only is_datetime is_directive is_enumerable is_hash is_hash_ex is_indexable is_macro
    is_markup_output is_method is_node is_number is_sequence is_string is_time is_transform is_unknown_date_like`,
};

/** The ISO 8601 family: a time zone, a precision, and whether the offset is left out. */
function isoBuiltIns(): string {
  const suffixes = ['', '_h', '_m', '_ms'].flatMap((precision) => [precision, `${precision}_nz`]);
  return suffixes.map((suffix) => `iso_utc${suffix} iso_local${suffix} iso${suffix}(zone)`).join(' ');
}

function collect(): BuiltIn[] {
  const builtIns = new Map<string, BuiltIn>();
  for (const [subject, list] of Object.entries(BY_SUBJECT)) {
    for (const [, name, parameters = ''] of list.matchAll(/(\w+)(\(\S+\))?/g)) {
      const subjects = [...(builtIns.get(name)?.subjects ?? []), subject];
      builtIns.set(name, { name, parameters: parameters.replaceAll(',', ', '), subjects });
    }
  }
  return [...builtIns.values()];
}

export const BUILT_INS: readonly BuiltIn[] = collect();
