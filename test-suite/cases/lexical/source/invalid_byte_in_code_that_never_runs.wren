//@ rule: lexical.source.invalid-byte
if (false) {
  @ //! compile error
}
