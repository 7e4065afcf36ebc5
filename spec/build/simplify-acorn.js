import { cut, replace, replaceAll } from './rewrite.js'

/** Parts of the tree that neither the compiler nor astring reads. A missing flag reads as false. */
export const DROP_UNREAD_FIELDS = [
  cut('if (node.raw.charCodeAt(node.raw.length - 1) === 110)', 'this.next();'),
  replaceAll(/stringToBigInt\(this\.input\.slice\(start, this\.pos\)\)/g, '0'),
  cut('var value = this.value;\n    node = this.parseLiteral(value.value);', 'case types$1.num:'),
  replace('{pattern: pattern, flags: flags, value: value}', 'value'),
  cut('node.sourceType = ', '\n'),
  cut('pp$5.initFunction = ', 'pp$5.parseMethod = '),
  replaceAll(/this\.initFunction\(node\);|node\.expression = (?:true|false);/g, ''),
  replaceAll(
    /\b(?:node|prop|element)\.(?:computed|method|shorthand|delegate|prefix) = false;/g,
    ';',
  ),
  replaceAll(/\b(?:node|decl|clause|cur|field)\.(?!init|superClass)\w+ = null;/g, ';'),
  replace('node$1.prefix = false;', ''),
  // A template is printed raw, so its escapes are checked but not decoded.
  cut(
    'if (this.type === types$1.invalidTemplate) {\n    if (!isTagged)',
    'this.next();',
    String.raw`if (this.type === types$1.invalidTemplate && !isTagged) this.raise(this.start, "Bad escape sequence in untagged template literal");
    elem.value = { raw: this.input.slice(this.start, this.end).replace(/\r\n?/g, "\n") };`,
  ),
  cut(
    'out += this.input.slice(chunkStart, this.pos);\n      return this.finishToken(types$1.template, out)',
    '\n};',
    `return this.finishToken(types$1.template) }
    if (ch === 92) this.readEscapedChar(true); else ++this.pos }`,
  ),
]

/** Space and punctuation are matched by patterns, not character by character. */
export const READ_BY_PATTERN = [
  cut('pp.fullCharCodeAt = ', 'pp.fullCharCodeAtPos = '),
  replaceAll(/\bthis\.fullCharCodeAt\(/g, 'this.input.codePointAt('),
  cut(
    'pp.skipBlockComment = ',
    'pp.finishToken = ',
    `pp.skipSpace = function() {
      this.pos = this.afterSpace(this.pos);
      if (this.input.startsWith("/*", this.pos)) this.raise((this.pos += 2) - 2, "Unterminated comment");
    };
pp.afterSpace = function(pos) {
      skipWhitespaceModule.lastIndex = pos;
      skipWhitespaceModule.test(this.input);
      return skipWhitespaceModule.lastIndex
    };`,
  ),
  replaceAll(
    /(?:var skipRE = \w+;\s*)?skipRE\.lastIndex = ([\w.]+);\s*var (\w+) = skipRE\.exec\(this\.input\);\s*(var )?next = \1 \+ \2\[0\]\.length/g,
    (from, _, keyword = '') => `${keyword}next = this.afterSpace(${from})`,
  ),
  replace('skipAfterUsing && ', ''),
  replace('{ this.skipLineComment(2); }', 'this.pos = /.*/.exec(this.input)[0].length;'),
  cut('pp.readToken_dot = ', 'pp.readToken_numberSign = '),
  cut(
    'pp.getTokenFromCode = ',
    'pp.finishOp = ',
    String.raw`var OPERATOR = /\.\d|\.\.\.|=>|\?\.(?=[^\d])|\+\+|--|[=!]==?|(\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|[^]/y;
pp.getTokenFromCode = function(code) {
      var radix = code === 48 && { x: 16, o: 8, b: 2 }[this.input[this.pos + 1]?.toLowerCase()];
      if (radix) return this.readRadixNumber(radix);
      if (code === 34 || code === 39) return this.readString(code);
      if (code === 35) return this.readToken_numberSign();
      if (code === 47 && this.exprAllowed) return ++this.pos, this.readRegexp();
      OPERATOR.lastIndex = this.pos;
      var text = OPERATOR.exec(this.input)[0];
      if (/\d/.test(text)) return this.readNumber(code === 46);
      if (!operators[text] && !text[1]) this.raise(this.pos, "Unexpected character '" + String.fromCodePoint(code) + "'");
      this.pos += text.length;
      this.finishToken(operators[text] || types$1.assign, text)
    };`,
  ),
]
