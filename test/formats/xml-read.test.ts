import { FormatError, parseText, readRecords } from 'mapwright/files';
import { describe, expect, test } from 'vitest';
import { faultOf, readCut, takeFromEndless } from './xml-yaml-support.js';

const read = (text, options?) => parseText(text, 'xml', options);

describe('values', () => {
  test.each([
    [
      'text stays text',
      '<r><sku>1e3</sku><zip>00420</zip><ok> true </ok></r>',
      { sku: '1e3', zip: '00420', ok: ' true ' },
    ],
    [
      'attributes, and text beside them',
      '<r id="1"><p unit="kg">2</p></r>',
      { '@id': '1', p: { '@unit': 'kg', '#text': '2' } },
    ],
    [
      'CDATA and references',
      '<r><a>x<![CDATA[<&]]>&lt;&#x20AC;<!-- c -->y</a></r>',
      { a: 'x<&<€y' },
    ],
    [
      'empty and nil',
      '<r xmlns:xsi="u"><a/><b xsi:nil="true"/></r>',
      { '@xmlns:xsi': 'u', a: '', b: null },
    ],
    ['a repeated name', '<r><a>1</a><b/><a>2</a></r>', { a: ['1', '2'], b: '' }],
    [
      'mixed content',
      '<r><p>a <b>c</b> d</p></r>',
      { p: { '#content': ['a ', { b: 'c' }, ' d'] } },
    ],
    [
      'a no-break space beside an element',
      '<r>\u00A0<b/></r>',
      { '#content': ['\u00A0', { b: '' }] },
    ],
    [
      'names that every object has',
      '<r><constructor>1</constructor><toString/></r>',
      { constructor: '1', toString: '' },
    ],
  ])('%s', (_, text, expected) => expect(read(text)).toEqual(expected));

  test('__proto__ is data', () => {
    const record = read('<r __proto__="a"><__proto__><admin>1</admin></__proto__></r>');
    expect(JSON.stringify(record)).toBe('{"@__proto__":"a","__proto__":{"admin":"1"}}');
    expect(record.admin).toBeUndefined();
  });

  test.each([[[]], [['a']], [['a', 'b']]])('a declared list of %j is an array', (pen) => {
    const pens = `<case>\n${pen.map((name) => `<pen>${name}</pen>`).join('')}</case>`;
    expect(read(pens, { lists: ['pen'] })).toEqual({ pen });
    expect(read(`<cases>${pens}${pens}</cases>`, { lists: ['pen'] })).toEqual([{ pen }, { pen }]);
    expect(read(`<desk>${pens}<pen>x</pen></desk>`, { lists: ['case.pen'] })).toEqual({
      case: { pen },
      pen: 'x',
    });
  });

  test('a declared name holds at any depth', () => {
    expect(read('<desk><case><pen>a</pen></case></desk>', { lists: ['pen'] })).toEqual({
      case: { pen: ['a'] },
    });
  });

  test('a record takes along the prefixes that it uses', () => {
    const feed =
      '<rss xmlns:dc="d" xmlns:other="o"><item><dc:by>A</dc:by></item><item><t/></item></rss>';
    expect(read(feed)).toEqual([{ '@xmlns:dc': 'd', 'dc:by': 'A' }, { t: '' }]);
  });
});

describe('where the records are', () => {
  test.each([
    ['<all><o>1</o><o>2</o></all>', ['1', '2']],
    ['<orders><order>1</order></orders>', ['1']],
    ['<orders/>', []],
    ['<config><db>1</db></config>', { db: '1' }],
    ['<config><db>1</db><db>2</db><port>3</port></config>', { db: ['1', '2'], port: '3' }],
    [
      '<orders day="1"><order>1</order><order>2</order></orders>',
      { '@day': '1', order: ['1', '2'] },
    ],
  ])('%s', (text, expected) => expect(read(text)).toEqual(expected));

  const report =
    '<x v="1"><meta><o>0</o></meta><data><o>1</o>text<n/><o>2</o></data><data><o>3</o></data></x>';

  test('select may start with the root or below it', () => {
    expect(read(report, { select: 'x.data.o' })).toEqual(['1', '2', '3']);
    expect(read(report, { select: 'data.o' })).toEqual(['1', '2', '3']);
    expect(read('<os><o>1</o><o>2</o></os>', { select: 'os' })).toEqual({ o: ['1', '2'] });
  });

  test('an empty parent is no records, and a wrong path is an error', () => {
    expect(read('<x><data> </data></x>', { select: 'data.o' })).toEqual([]);
    expect(() => read(report, { select: 'data.order' })).toThrow(
      'select finds no element at x.data.order',
    );
    expect(() => read('<x/>', { select: 'data.o' })).toThrow('select finds no element');
  });

  test.each([undefined, 'all.o'])('records stream with select %s', async (select) => {
    const records = await takeFromEndless('<all>', '<o id="1"/>', 20_000, {
      format: 'xml',
      select,
    });
    expect(records.at(-1)).toEqual({ '@id': '1' });
  });

  test.each(['<total>1</total>', 'text'])(
    '%s after a long list is refused, not dropped',
    (tail) => {
      expect(() => read(`<all>${'<o>1</o>'.repeat(10_000)}${tail}</all>`)).toThrow(
        'among the records: give select',
      );
    },
  );
});

describe('bad input', () => {
  test.each([
    ['<r>\n  <a>x</secret>\n</r>', 2, 15],
    ['<r>\n<secret>', 2, 8],
    ['<r secret="1" secret="2"/>', 1, 26],
    ['<r>&secret;</r>', 1, 11],
    ['<r/>\n<secret/>', 2, 8],
    ['', 1, 1],
  ])('%j gives its place and no data', (text, line, column) => {
    const error = faultOf(() => read(text, { name: 'a.xml' }));
    expect(error).toBeInstanceOf(FormatError);
    expect(error).toMatchObject({ file: 'a.xml', line, column });
    expect(error.message).not.toContain('secret');
  });

  test('the records before a fault are given, and the broken one is not', async () => {
    const records = [];
    const input = [Buffer.from('<all><o>1</o><o>2</x></all>')];
    const all = async () => {
      for await (const record of readRecords(input, { format: 'xml', select: 'o' }))
        records.push(record);
    };
    await expect(all()).rejects.toThrow('does not match');
    expect(records).toEqual(['1']);
  });

  test.each(['"<b/>"', 'SYSTEM "entity.txt"'])(
    'an entity declared as %s is not expanded',
    (body) => {
      const doctype = `<!DOCTYPE r [<!ENTITY e ${body}>]>`;
      expect(() => read(`${doctype}<r>&e;</r>`)).toThrow('a DTD is never expanded');
      expect(read(`${doctype}<r><a>1</a></r>`)).toEqual({ a: '1' });
    },
  );

  test('a hint of a later version is refused', () => {
    expect(() => read('<r><?mapwright-2 records?></r>')).toThrow('later version');
  });

  test.each([undefined, 'a.b'])('deep nesting is refused with select %s', (select) => {
    expect(faultOf(() => read('<a>'.repeat(100_000), { select })).limit).toBe('depth');
  });

  test.each(['<all><o>', '<all><o a="', '<all><!--', '<!DOCTYPE '])(
    '%s with no end is refused',
    async (head) => {
      const options = { format: 'xml', limits: { recordSize: 1000 } };
      await expect(takeFromEndless(head, 'text ', 1, options)).rejects.toMatchObject({
        limit: 'recordSize',
      });
    },
  );

  test.each([undefined, 'o'])(
    'the size limit is for each record, with select %s',
    async (select) => {
      const text = `<all>${'<o>12345</o>'.repeat(500)}</all>`;
      expect(
        await readCut(text, 'xml', [33], { select, limits: { recordSize: 100 } }),
      ).toHaveLength(500);
    },
  );
});
