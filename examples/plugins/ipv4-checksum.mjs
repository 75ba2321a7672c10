// A layer that passes an IPv4 header through and computes its checksum (RFC 791).
// The names are those that the DFDLSchemas project's ethernetIP schema imports.

const HEADER_BYTES = 20;
const CHECKSUM_OFFSET = 10;

/**
 * The one's complement of the one's-complement sum of the header's 16-bit words, leaving out the checksum itself.
 * @param {Uint8Array} header
 * @returns {number}
 */
function checksumOf(header) {
  let sum = 0;
  for (let offset = 0; offset < header.length; offset += 2) {
    if (offset !== CHECKSUM_OFFSET) sum += (header[offset] << 8) | header[offset + 1];
  }
  while (sum > 0xffff) sum = (sum & 0xffff) + (sum >>> 16);
  return ~sum & 0xffff;
}

/** @type {import('tagwright/dfdl').Plugin} */
export default {
  layers: [
    {
      namespace: 'urn:owlcyberdefense.com:schema:dfdl:IPv4Checksum:ipv4cs',
      name: 'IPv4Checksum',

      decode(input, variables) {
        const header = input.read(HEADER_BYTES);
        variables.set('IPv4Checksum', checksumOf(header));
        return header;
      },

      encode(bytes, variables) {
        if (bytes.length !== HEADER_BYTES) {
          throw new Error(`an IPv4 header has ${HEADER_BYTES} bytes, not ${bytes.length}`);
        }
        const checksum = checksumOf(bytes);
        variables.set('IPv4Checksum', checksum);
        const header = Uint8Array.from(bytes);
        new DataView(header.buffer).setUint16(CHECKSUM_OFFSET, checksum);
        return header;
      },
    },
  ],
};
