import { DISSOLVE_THE_CLASS, PLAIN_RECORDS } from './dissolve-acorn.js'
import { cut, fold, replace, replaceAll, rewrite } from './rewrite.js'
import { DROP_UNREAD_FIELDS, READ_BY_PATTERN } from './simplify-acorn.js'

/** The engine knows Unicode and regular expressions, so acorn need not. */
const USE_THE_ENGINE = [
  cut(
    'var nonASCIIidentifierStart = ',
    '// ## Token types',
    String.raw`
    function isIdentifierStart(code) {
      return code < 123 ? code > 96 || code > 64 && code < 91 || code === 36 || code === 95
        : code > 169 && /\p{ID_Start}/u.test(String.fromCodePoint(code))
    }
    function isIdentifierChar(code) {
      return code < 123 ? code > 47 && code < 58 || isIdentifierStart(code)
        : code > 169 && /[\p{ID_Continue}\u200c\u200d]/u.test(String.fromCodePoint(code))
    }`,
  ),
  cut('var scriptValuesAddedInUnicode = ', 'var Token = function Token(p)'),
  cut(
    '// Validate pattern\n',
    'return this.finishToken(types$1.regexp,',
    'try { var value = new RegExp(pattern, flags) } catch (e) { this.raise(start, e.message) }',
  ),
  cut('var ref = Object.prototype;', 'var regexpCache', 'var hasOwn = Object.hasOwn;'),
  cut('function codePointToString(', 'var loneSurrogate'),
  replaceAll(/\bcodePointToString\(/g, 'String.fromCodePoint('),
  cut('var loneSurrogate = ', '\n', String.raw`var loneSurrogate = /\p{Cs}/u;`),
  cut('var keywordMap = ', 'var lineBreak = '),
  cut('e instanceof Error && (/', '\n', 'e instanceof RangeError || e.name === "InternalError")'),
  replaceAll(/\.indexOf\(([\w.]+)\) > -1/g, (item) => `.includes(${item})`),
  // The loops that acorn's own compiler made of `for … of`.
  replaceAll(
    /for \(var i\S* = 0, list\S* = (.+); i\S* < list\S*\.length; i\S* \+= 1\)[^{]*\{\s*var (\w+) = list.*;/g,
    (list, item) => `for (var ${item} of ${list}) {`,
  ),
  replaceAll(
    /var ref = (.+);\s*var flags = ref\.flags;/g,
    (scope) => `var flags = ${scope}.flags;`,
  ),
]

/** All code is parsed as a module of the latest JavaScript, and only `preserveParens` varies. */
const FIX_THE_OPTIONS = [
  replace('var keywords = {};', 'var keywords = Object.create(null);'),
  cut(
    'this.options = options = getOptions(options);',
    'this.input = String(input);',
    'this.preserveParens = options.preserveParens;',
  ),
  cut('if (options.startLocation) {', '// Properties of the current token:'),
  cut('this.inModule = options.sourceType', '// Used to signify the start of a potential arrow'),
  replace('this.pos === 0 && options.allowHashBang && ', ''),
  replace('startPos || 0', '0'),
  replace('this.options.preserveParens', 'this.preserveParens'),
  replace('this.keywords.test(name)', 'keywords[name]'),
  replace('this.keywords.test(word)', 'keywords[word]'),
  replace('getKeyword(word)', 'keywords[word]'),
  cut(
    'var regexpCache',
    'var loneSurrogate',
    `var reserved = /^(enum|await|implements|interface|let|package|private|protected|public|static|yield)$/;
    function isUnbindable(name) { return reserved.test(name) || name === "eval" || name === "arguments" }`,
  ),
  replace('this.strict ? this.reservedWordsStrict : this.reservedWords', 'reserved'),
  replaceAll(/this\.reservedWordsStrictBind\.test/g, 'isUnbindable'),
  replaceAll(/this\.strict = \w+;/g, ';'),
  replaceAll(/whitespaceRE\(this\.inModule\)/g, 'skipWhitespaceModule'),
  replaceAll(/this\.options\.(onInsertedSemicolon|onTrailingComma|onToken|onComment)\(/g, 'void ('),
  ...fold(/this\./, { strict: true, inModule: true }),
  ...fold(/this\.options\./, {
    ecmaVersion: 1e8,
    sourceType: 'module',
    checkPrivateFields: true,
    allowReserved: false,
    allowReturnOutsideFunction: false,
    allowImportExportEverywhere: false,
    allowAwaitOutsideFunction: false,
    allowSuperOutsideMethod: false,
    locations: false,
    ranges: false,
    program: null,
    onInsertedSemicolon: null,
    onTrailingComma: null,
    onToken: null,
    onComment: null,
  }),
]

/** Branches that strict code never takes, but that the minifier cannot prove dead. */
const DROP_SLOPPY_MODE = [
  cut('} else if (bindingType === BIND_FUNCTION) {', '} else {\n    for (var i = this.scopeStack'),
  replace(' || scope.functions.includes(name)', ''),
  cut(' ||\n          !this.treatFunctionsAsVarInScope(scope$3)', ') {\n'),
  cut('if (octal && /[89]/', 'if (next === 46 && !octal)', 'octal = false;'),
  replace(
    'stringToNumber(this.input.slice(start, this.pos), octal)',
    '+this.input.slice(start, this.pos).replace(/_/g, "")',
  ),
  cut('if (inTemplate) {\n      var codePos', 'default:'),
  cut('node.object = this.parseParenExpression();', '\n};'),
  replace('allowDuplicates ? null : nameHash', 'nameHash'),
  cut('this.checkParams(node, !oldStrict', '\n', 'this.checkParams(node);'),
  replace('this.parseBlock(false, undefined, useStrict && !oldStrict)', 'this.parseBlock(false)'),
  replace('context ? context.indexOf("label") === -1 ? context + "label" : context : "label"', '1'),
  replaceAll(/this\.parseStatement\("\w+"\)/g, 'this.parseStatement(1)'),
  // `await` and `let` are reserved words here, so no identifier has these names.
  replaceAll(
    /, oldAwaitIdentPos = this\.awaitIdentPos|this\.awaitIdentPos = (?=0;\n\s*\/\/ Labels)/g,
    '',
  ),
  replaceAll(/this\.awaitIdentPos = [^;]*;/g, ';'),
  replaceAll(/this\.awaitIdentPos/g, '0'),
  replaceAll(/(?:this\.inAsync && node|prop\.key|node)\.name === "await"(?=\)| && !0)/g, 'false'),
  replace('var startsWithLet = this.isContextual("let"), ', 'var '),
  replace('startsWithLet && isForOf', 'false'),
  replace('bindingType === BIND_LEXICAL && expr.name === "let"', 'false'),
  // 'use strict' changes nothing, so it can be checked in the tree, after the body has been read.
  cut('var literal = /^', '// Predicate that tests whether the next token'),
  cut('var nonSimple = ', '// Start a new scope with regard to labels'),
  replace(
    'this.adaptDirectivePrologue(node.body.body);',
    `for (var { start, expression } of this.isSimpleParamList(node.params) ? [] : node.body.body) { if (expression?.start !== start || !/^['"]/.test(expression.raw)) break; if (/^.use strict.$/.test(expression.raw)) this.raise(node.start, "Illegal 'use strict' directive in function with non-simple parameter list") }`,
  ),
  // astring prints a directive as the statement that it is.
  replace('this.adaptDirectivePrologue(node.body);', ''),
]

/** Errors are placed by their offset, so nothing needs a line or a column. */
const DROP_LOCATIONS = [
  cut('var Position = ', 'var\n    SCOPE_TOP'),
  cut(
    'var loc = getLineInfo(this.input, pos);',
    '\n};',
    'throw Object.assign(new SyntaxError(message), { pos, raisedAt: this.pos })',
  ),
  replaceAll(/this\.\w+Loc = .*;/g, ';'),
  replaceAll(/,\s+(\w+Loc = )?(this\.|this\$1\$1\.)?\w+Loc\b(?! &&)/g, ''),
  replace('startLoc = this.startLoc;\n    }\n    if (!isPattern)', '} if (!isPattern)'),
  replaceAll(/, node\.loc && node\.loc\.start/g, ''),
  cut('case "\\r":\n', '\n    }\n  }\n  this.raise(this.start, "Unterminated template")'),
]

/** acorn's `parse` and `tokenizer` for modules: the same errors and, as far as we read them, the same trees, in less code. */
export const slimAcorn = () =>
  rewrite({
    file: 'acorn/dist/acorn.mjs',
    checksum: '7ae995d30aa3',
    edits: [
      USE_THE_ENGINE,
      FIX_THE_OPTIONS,
      DROP_SLOPPY_MODE,
      DROP_LOCATIONS,
      DROP_UNREAD_FIELDS,
      READ_BY_PATTERN,
      PLAIN_RECORDS,
      DISSOLVE_THE_CLASS,
    ],
  })
