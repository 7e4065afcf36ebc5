import { expect, test } from 'vitest'
import { parse } from 'vugu-js'
import { expectFault, rendered } from '../markup/faults.js'

test.each([
  ['<svg><text><![CDATA[1 < 2]]></text></svg>', '<svg><text>1 &lt; 2</text></svg>'],
  ['<math><ms><![CDATA[x<y]]></ms></math>', '<math><ms>x&lt;y</ms></math>'],
  ['<svg><![CDATA[&lt; {{ a }} <b>]]]></svg>', '<svg>&amp;lt; {{ a }} &lt;b&gt;]</svg>'],
  ['<svg>&lt;<![CDATA[a]]><![CDATA[]]>{{ 1 }}<![CDATA[b]]>c</svg>', '<svg>&lt;a1bc</svg>'],
  ['<svg><a><![CDATA[a]]></a></svg>', '<svg><a>a</a></svg>'],
  ['<svg><title><![CDATA[</title>]]></title></svg>', '<svg><title>&lt;/title&gt;</title></svg>'],
  ['<svg><style><![CDATA[ g > a {} ]]></style></svg>', '<svg><style> g &gt; a {} </style></svg>'],
  ['<svg><style>/*<![CDATA[*/a{}/*]]>*/</style></svg>', '<svg><style>/**/a{}/**/</style></svg>'],
  ['<tspan><![CDATA[for an svg elsewhere]]></tspan>', '<tspan>for an svg elsewhere</tspan>'],
])('CDATA is text in %s', async (source, html) => expect(await rendered(source)).toBe(html))

test.each([
  ['<p>a<![CDATA[1 < 2]]>b</p>', '<p>ab</p>'],
  ['<p><![CDATA[2 > 1]]></p>', '<p> 1]]&gt;</p>'],
  ['<p><![CDATA[ a>b</p>', '<p>b</p>'],
  ['<svg/><![CDATA[a]]>', '<svg></svg>'],
  ['<svg><![cdata[a]]></svg>', '<svg></svg>'],
  ['<svg><desc><p><![CDATA[a]]></p></desc></svg>', '<svg><desc><p></p></desc></svg>'],
])('CDATA is a comment up to the first > in %s', async (source, html) =>
  expect(await rendered(source)).toBe(html),
)

test.each([
  ['<textarea><![CDATA[a]]></textarea>', '<textarea>&lt;![CDATA[a]]&gt;</textarea>'],
  ['<svg id="<![CDATA[">a]]></svg>', '<svg id="&lt;![CDATA[">a]]&gt;</svg>'],
  ['<svg><!-- <![CDATA[ -->a</svg>', '<svg>a</svg>'],
  [`<svg>{{ '<![CDATA[' }}</svg>`, '<svg>&lt;![CDATA[</svg>'],
])('CDATA is not looked for in %s', async (source, html) =>
  expect(await rendered(source)).toBe(html),
)

test('CDATA without its end is a fault', () =>
  expectFault('<svg>‸<![CDATA[a</svg>', 'unterminated-tag', 'Add ]]>'))

test('parse gives the inside of CDATA as text, and marks it', () => {
  expect(parse('<svg><![CDATA[a]]></svg>').children[0].children).toEqual([
    { type: 'text', value: 'a', start: 14, end: 15, isCData: true },
  ])
})
