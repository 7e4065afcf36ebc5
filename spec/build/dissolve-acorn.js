import { cut, replace, replaceAll } from './rewrite.js'

/** Constructors become functions that return a literal, which leaves `this` to the parser alone. */
export const PLAIN_RECORDS = [
  cut(
    'var TokenType = function',
    'function binop(',
    `var operators = {};
    function TokenType(label, conf) {
      var type = { label, keyword: "", beforeExpr: false, startsExpr: false, isLoop: false, isAssign: false,
        prefix: false, postfix: false, binop: null, updateContext: null, ...conf };
      for (var text of label.split(/\\/(?=.)/)) operators[text] = type;
      return type
    }`,
  ),
  cut(
    'var DestructuringErrors = function',
    'pp$9.checkPatternErrors',
    `function DestructuringErrors() {
      return { shorthandAssign: -1, trailingComma: -1, parenthesizedAssign: -1, parenthesizedBind: -1, doubleProto: -1 }
    }`,
  ),
  cut(
    'var TokContext = function',
    'var types = {',
    `function TokContext(token, isExpr, preserveSpace, override, generator) {
      return { token, isExpr, preserveSpace, override, generator }
    }`,
  ),
  cut('var Scope = function', 'pp$3.enterScope'),
  replace('new Scope(flags)', '{ flags, var: [], lexical: [] }'),
  cut('var Node = function', 'var pp$2'),
  replace('new Node(this, this.start)', 'this.startNodeAt(this.start)'),
  replace('new Node(this, pos, loc)', '{ type: "", start: pos, end: 0 }'),
  cut('var newNode = new Node(', '\n};', 'return { ...node }'),
  cut('var Token = function', 'var pp = '),
  replaceAll(/new DestructuringErrors/g, 'DestructuringErrors()'),
  replaceAll(/new (?=TokenType|TokContext)/g, ''),
]

/** `var table = { a: …, b: … }` and `table.a` become `var table_a = …, table_b = …` and `table_a`. */
const variablesFor = (table, pattern) => [
  replaceAll(
    new RegExp(`^var ${pattern} = \\{([^]*?)^\\};`, 'gm'),
    (entries) => `var ${entries.replace(/^ {2}(\w+): /gm, `${table}_$1 = `)};`,
  ),
  replaceAll(new RegExp(`\\b${pattern}\\.(?=\\w)`, 'g'), `${table}_`),
]

/**
 * The parser's methods become functions and its fields variables, which the minifier can shorten,
 * inline and drop. So there is one parser: a loop over `tokenizer()` must not parse other code.
 */
export const DISSOLVE_THE_CLASS = [
  replace('this.regexpState = null;', 'this.inTemplateElement = false;'),
  cut('var prototypeAccessors = ', 'Parser.prototype.parse ='),
  cut('Parser.extend = ', 'var pp$9'),
  cut('pp.getToken = ', 'pp.nextToken = '),
  cut('pp$4.raiseRecoverable = ', '\n'),
  replaceAll(/\braiseRecoverable\b/g, 'raise'),
  replaceAll(/var (this\$1\$1 = this|pp\S* = Parser\.prototype);/g, ''),
  replaceAll(/\b(this\$1\$1|p)\.(?=\w)/g, 'this.'),
  replaceAll(/\.call\(this, /g, '('),
  replace('curContext.override(this)', 'curContext.override()'),
  replace('Parser.prototype.parse = function parse ', 'pp.parse = function'),
  replaceAll(/^pp[$\d]*\.(\w+) = function/gm, (name) => `function $${name}`),
  (code) => {
    const getters = Array.from(code.matchAll(/^prototypeAccessors\.(\w+)/gm), ([, name]) => name)
    return code
      .replace(/^prototypeAccessors\.(\w+)\.get = function/gm, 'function $$$1')
      .replace(new RegExp(`this\\.(${getters.join('|')})\\b`, 'g'), '$$$1()')
  },
  (code) => {
    const fields = new Set(Array.from(code.matchAll(/this\.(\w+) = /g), ([, name]) => `$${name}`))
    return code
      .replace('var Parser = function', () => `var ${[...fields]}; function`)
      .replaceAll('this.', '$$')
  },
  // What hooks the class offers to plugins.
  replaceAll(/\$parseBindingListItem\(\w+\);/g, ''),
  replace('$parseParenItem($parseRestBinding())', '$parseRestBinding()'),
  replace(', $parseParenItem)', ')'),
  cut('if (afterLeftParse) {', '\n'),
  replaceAll(/allowMissingInitializer(?= &&)/g, 'false'),
  replaceAll(/, allowMissingInitializer|, allowModifiers/g, ''),
  replace(
    'elts.push($parseAssignableListItem(allowModifiers)',
    'elts.push($parseMaybeDefault($start)',
  ),
  ...variablesFor('tokenType', 'types\\$1'),
  ...variablesFor('context', 'types'),
  (code) =>
    `${code.slice(0, code.indexOf('var version = '))}
    export function parse(input, options) {
      Parser(options, input)
      return $parse()
    }
    export function* tokenizer(input, options) {
      Parser(options, input)
      while ($next(), $type !== tokenType_eof) yield { type: $type, value: $value, start: $start, end: $end }
    }
    export const tokTypes = { braceL: tokenType_braceL, braceR: tokenType_braceR, dollarBraceL: tokenType_dollarBraceL }`,
]
