import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadPlugins } from '../plugin-loader';
import { SettingError } from '../values/types';
import { BUILT_IN_LAYERS } from './built-in';
import { MAX_DECOMPRESSED_BYTES } from './gzip';

const DEFAULTS = {
  compressionLevel: -1,
  requireLengthInWholeWords: 'no',
  layerEncoding: 'UTF-8',
  boundaryMark: '--end--',
};

/** Runs a layer on Latin-1 text, which stands for bytes. */
function layer(name, settings = {}, layers = BUILT_IN_LAYERS) {
  const definition = layers.find((each) => each.name === name);
  const values = new Map(Object.entries({ ...DEFAULTS, ...settings }));
  return {
    values,
    encode: (text) => Buffer.from(definition.encode(Buffer.from(text, 'latin1'), values)).toString('latin1'),
    decode(text) {
      let rest = Buffer.from(text, 'latin1');
      const read = (count) => {
        if (count > rest.length) throw new Error('not enough data');
        const bytes = rest.subarray(0, count);
        rest = rest.subarray(count);
        return bytes;
      };
      const decoded = definition.decode({ peek: (count) => rest.subarray(0, count), read }, values);
      return [Buffer.from(decoded).toString('latin1'), rest.toString('latin1')];
    },
  };
}

const zipped = (data) => gzipSync(data).toString('latin1');

it.each(['gzip', 'base64_MIME', 'boundaryMark', 'twobyteswap', 'fourbyteswap'])(
  '%s decodes what it encodes',
  (name) => {
    const property = fc.property(fc.uint8Array({ maxLength: 9000, size: 'max' }), (bytes) => {
      const text = Buffer.from(bytes).toString('latin1');
      expect(layer(name).decode(layer(name).encode(text))).toEqual([text, '']);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  },
);

describe('fixedLength', () => {
  it('takes exactly its length in both directions', () => {
    const three = layer('fixedLength', { fixedLength: 3 });
    expect(three.decode('abcde')).toEqual(['abc', 'de']);
    expect(three.encode('abc')).toBe('abc');
    expect(() => three.encode('ab')).toThrow('the data has 2 bytes');
    expect(() => layer('fixedLength', { fixedLength: 32768 }).decode('')).toThrow('at most 32767');
  });
});

describe('boundaryMark', () => {
  it('finds a mark that straddles the first look', () => {
    expect(layer('boundaryMark').decode(`${'x'.repeat(4093)}--end--more`)).toEqual(['x'.repeat(4093), 'more']);
  });

  it('matches only at the start of a code unit', () => {
    const wide = layer('boundaryMark', { boundaryMark: 'A', layerEncoding: 'UTF-16BE' });
    expect(wide.decode('\x01\x00A\x01\x00Az')).toEqual(['\x01\x00A\x01', 'z']);
  });

  it('refuses data with no mark, and data that would be cut short when read back', () => {
    expect(() => layer('boundaryMark').decode('abc')).toThrow('ends before the boundary mark');
    expect(() => layer('boundaryMark').encode('a--end')).toThrow('holds its own boundary mark');
  });
});

describe('gzip', () => {
  it('leaves what follows its member, even another member', () => {
    expect(layer('gzip').decode(zipped('one') + zipped('two'))).toEqual(['one', zipped('two')]);
    expect(layer('gzip').decode(`${zipped('one')}\0\0x`)).toEqual(['one', '\0\0x']);
  });

  it('skips the optional fields of a header', () => {
    const member = zipped('one');
    const fields = '\x02\0ab' + 'name.txt\0' + 'a comment\0';
    expect(
      layer('gzip').decode(`${member.slice(0, 3)}\x1c${member.slice(4, 10)}${fields}${member.slice(10)}x`),
    ).toEqual(['one', 'x']);
  });

  it('writes a fixed header and obeys the level', () => {
    const stored = layer('gzip', { compressionLevel: 0 }).encode('a'.repeat(100));
    expect(stored.slice(0, 10)).toBe('\x1f\x8b\x08\0\0\0\0\0\0\xff');
    expect(stored).toContain('a'.repeat(100));
    expect(gunzipSync(Buffer.from(stored, 'latin1')).toString()).toBe('a'.repeat(100));
    expect(() => layer('gzip', { compressionLevel: 10 }).encode('')).toThrow('from -1 to 9');
  });

  it('refuses damaged data', () => {
    const member = zipped('some text to compress');
    expect(() => layer('gzip').decode(member.slice(0, -1))).toThrow('cut short');
    expect(() => layer('gzip').decode(`${member.slice(0, -8)}\0\0\0\0${member.slice(-4)}`)).toThrow('data check');
    expect(() => layer('gzip').decode('this is not gzip at all')).toThrow('gzip header');
  });

  it('stops at the decompression limit', () => {
    const bomb = gzipSync(Buffer.alloc(MAX_DECOMPRESSED_BYTES + 1), { level: 1 }).toString('latin1');
    expect(() => layer('gzip').decode(bomb)).toThrow('more than the limit');
  });
});

describe('base64_MIME', () => {
  it('writes lines of 76 characters with no final line end', () => {
    expect(layer('base64_MIME').encode('\0'.repeat(114))).toBe(`${'A'.repeat(76)}\r\n${'A'.repeat(76)}`);
  });

  it('ignores other characters and ends at its padding', () => {
    expect(layer('base64_MIME').decode('aG\r\n-k=\r\n')).toEqual(['hi', '']);
    expect(layer('base64_MIME').decode('aA==\r\nnext')).toEqual(['h', '\r\nnext']);
    expect(() => layer('base64_MIME').decode('aGkha')).toThrow('middle of a byte');
  });
});

describe('byte swapping', () => {
  it('reverses a last, short word too', () => {
    expect(layer('fourbyteswap').encode('0123456789')).toBe('3210765498');
    expect(layer('twobyteswap').decode('01234')).toEqual(['10324', '']);
  });

  it('can insist on whole words', () => {
    expect(() => layer('twobyteswap', { requireLengthInWholeWords: 'yes' }).decode('012')).toThrow('multiple of 2');
    expect(() => layer('twobyteswap', { requireLengthInWholeWords: 'maybe' }).decode('01')).toThrow(SettingError);
  });
});

describe('line folding', () => {
  const [a, b] = ['a'.repeat(70), 'b'.repeat(20)];

  it('folds IMF before white space, which it keeps', () => {
    expect(layer('lineFolded_IMF').encode(`${a} c ${b}\nnext`)).toBe(`${a} c\r\n ${b}\r\nnext`);
    expect(layer('lineFolded_IMF').encode(`${a} c ,${b}`)).toBe(`${a}\r\n c ,${b}`);
    expect(layer('lineFolded_IMF').encode(`${a}${b} c`)).toBe(`${a}${b}\r\n c`);
    expect(layer('lineFolded_IMF').decode('a\r\n\tb\r\nc')).toEqual(['a\tb\r\nc', '']);
    expect(() => layer('lineFolded_IMF').encode('a'.repeat(999))).toThrow('998');
  });

  it('folds iCalendar at 75 bytes, but not within a character', () => {
    expect(layer('lineFolded_iCalendar').encode(`${a}${b}\r\n`)).toBe(`${a}bbbbb\r\n ${b.slice(5)}\r\n`);
    expect(layer('lineFolded_iCalendar').encode(`${a}bbbb\xc3\xa9`)).toBe(`${a}bbbb\r\n \xc3\xa9`);
    expect(layer('lineFolded_iCalendar').decode('a\r\n  b\r\nc')).toEqual(['a b\r\nc', '']);
  });
});

describe('the IPv4 checksum example', () => {
  const header = (checksum) => Buffer.from(`45000073000040004011${checksum}c0a80001c0a800c7`, 'hex').toString('latin1');

  it('reports the checksum when parsing and writes it when unparsing', async () => {
    const [{ layers }] = await loadPlugins(['examples/plugins/ipv4-checksum.mjs']);
    const checksum = layer('IPv4Checksum', {}, layers);
    expect(checksum.decode(`${header('1234')}payload`)).toEqual([header('1234'), 'payload']);
    expect(checksum.values.get('IPv4Checksum')).toBe(0xb861);
    expect(checksum.encode(header('0000'))).toBe(header('b861'));
    expect(() => checksum.encode('short')).toThrow('20 bytes');
  });
});
