/** Up to 256 characters, and then up to 256 more that could combine with what is before them. */
const piece =
  /[^]{1,256}[\p{M}\u1160-\u11ff\u3131-\u318e\ud7b0-\ud7ff\uff9e-\uffdc\u{16d67}\u{16d68}]{0,256}/gu;

const shortText = 512;

/**
 * `String.normalize` in linear time. That one sorts a run of combining marks by insertion, and takes seconds
 * for 100,000 of them. The results differ only for a run of more than 256, which no language has.
 */
export function normalize(text: string, form: 'NFC' | 'NFD' | 'NFKC' | 'NFKD'): string {
  return text.length <= shortText
    ? text.normalize(form)
    : text.replaceAll(piece, (part) => part.normalize(form));
}
