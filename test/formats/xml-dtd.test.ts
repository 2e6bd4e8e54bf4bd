import { parseText } from 'mapwright/files';
import { describe, expect, test } from 'vitest';
import { quietly, readEveryWay } from './read-every-way.js';
import { faultOf } from './xml-yaml-support.js';

const withDtd = (dtd, body) => `<!DOCTYPE r [${dtd}]>${body}`;
const read = (dtd, body, options = {}) =>
  readEveryWay(withDtd(dtd, body), { format: 'xml', ...options });

describe('an entity', () => {
  test.each([
    ['<!ENTITY e "&#160;">', '\u00A0'],
    ['<!ENTITY e \'a "b" ]> &#x1F600;\'>', 'a "b" ]> \u{1F600}'],
    ['<!ENTITY e "">', ''],
    ['<!ENTITY e "AT&amp;T &lt;&#38;#60; &amp;e;">', 'AT&T << &e;'],
    ['<!ENTITY e "first"><!ENTITY e "second">', 'first'],
    ['<!-- <!ENTITY e "no"> --><?pi <!ENTITY e "no"> ?><!ENTITY\ne\n"yes"\n>', 'yes'],
    ['<!ENTITY f "<!ENTITY e \'no\'>"><!ENTITY % e "no"><!ENTITY e "yes">%e;', 'yes'],
  ])('of %s is read', async (dtd, text) => {
    expect(await read(dtd, '<r a="(&e;)">(&e;)</r>')).toEqual(
      quietly([{ '@a': `(${text})`, '#text': `(${text})` }]),
    );
  });

  test('has spaces for its tabs and line ends in an attribute', async () => {
    const { records } = await read('<!ENTITY e "a\n&#9;&#38;#10;">', '<r a="&e;">&e;</r>');
    expect(records).toEqual([{ '@a': 'a  \n', '#text': 'a\n\t\n' }]);
  });

  test('may have any name, but leaves those of XML as they are', async () => {
    const dtd = '<!ENTITY __proto__ "p"><!ENTITY lt "x">';
    expect(await read(dtd, '<r>&__proto__;&lt;</r>')).toEqual(quietly(['p<']));
  });

  test.each([
    '',
    '<!ENTITY f "x"><!ENTITY e "&f;">',
    '<!ENTITY f "x"><!ENTITY e "&#38;f;">',
    '<!ENTITY e "&e;">',
    '<!ENTITY e "<b>x</b>">',
    '<!ENTITY e "&#60;b/>">',
    '<!ENTITY e "&#0;">',
    '<!ENTITY e "a & b">',
    '<!ENTITY e SYSTEM "e.txt"><!ENTITY e "x">',
    '<!ENTITY % p "x"><!ENTITY e "%p;">',
    '<!ENTITY % p SYSTEM "p.dtd">%p;<!ENTITY e "x">',
  ])('of %j is refused where it is used', async (dtd) => {
    expect((await read(dtd, '<r>&e;</r>')).records).toContain('not declared here as plain text');
    expect(await read(dtd, '<r>x</r>')).toEqual(quietly(['x']));
  });
});

describe('limits', () => {
  const long = (length) => `<!ENTITY e "${'x'.repeat(length)}">`;
  const parse = (dtd, body, options = {}) => parseText(withDtd(dtd, body), 'xml', options);
  const small = { limits: { recordSize: 2000 } };

  test.each(['<r>&e;&e;&e;</r>', '<r a="&e;&e;&e;"/>', '<r><a>&e;</a><b>&e;&e;</b></r>'])(
    'the text of entities counts in the size of %s',
    (body) => expect(faultOf(() => parse(long(900), body, small)).limit).toBe('recordSize'),
  );

  test('each record has the whole limit', () => {
    const body = `<r>${'<a>&e;</a>'.repeat(100)}</r>`;
    expect(parse(long(900), body, { ...small, select: 'a' })).toHaveLength(100);
  });

  test.each([
    [long(1e6), `<r>${'&e;'.repeat(1e5)}</r>`],
    [long(1e6), `<r>${'<a>&e;</a>'.repeat(1e5)}</r>`],
    [`<!ATTLIST a b CDATA "${'x'.repeat(1e6)}">`, `<r>${'<a/>'.repeat(1e5)}</r>`],
  ])('a small document cannot grow without end (%#)', (dtd, body) => {
    expect(faultOf(() => parse(dtd, body, { attributeDefaults: true })).limit).toBe('recordSize');
  });
});

describe('attributeDefaults', () => {
  const dtd =
    '<!ENTITY k "k"><!ATTLIST a id ID #IMPLIED unit CDATA " &k;g" on ( y | n ) #FIXED " y ">' +
    '<!ATTLIST a unit CDATA "later">';
  const body = '<r><a/><a unit="t"/></r>';

  test('fills them in, or leaves them out', async () => {
    expect(await read(dtd, body, { attributeDefaults: true })).toEqual(
      quietly([
        { '@unit': ' kg', '@on': 'y' },
        { '@unit': 't', '@on': 'y' },
      ]),
    );
    expect(await read(dtd, body, { attributeDefaults: false })).toEqual(
      quietly(['', { '@unit': 't' }]),
    );
  });

  test.each(['<!ATTLIST a b CDATA "&e;">', '%p;<!ATTLIST a b CDATA "x">'])(
    'refuses the default of %s',
    async (unknown) => {
      const { records } = await read(unknown, body, { attributeDefaults: true });
      expect(records).toContain('set attributeDefaults to false');
    },
  );
});
