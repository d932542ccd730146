/** What Unicode says has no glyph, control characters other than spaces, and the few symbols that are drawn as nothing. */
const invisible =
  /[\u{16fe4}\p{Default_Ignorable_Code_Point}\p{Cf}\p{Noncharacter_Code_Point}[\p{Cc}--\p{White_Space}]\u2800\ufffc\u{1d159}]/gv;

export function withoutInvisible(text: string): string {
  return text.replaceAll(invisible, '');
}

/** Whether it is one line, and each of its characters shows. */
export function isAllVisible(text: string): boolean {
  return text.search(invisible) < 0 && !/[\p{Cc}\p{Zl}\p{Zp}]/u.test(text);
}
