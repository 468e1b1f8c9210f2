//@ rule: lexical.lines.counting, calls.missing.error
var verse = "one
two

four"
verse.rhyme //! runtime error: String does not implement 'rhyme'.
