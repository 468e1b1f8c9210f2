//@ rule: lexical.space.no-others
// U+00A0 follows the equals sign.
var gap = true //! compile error
