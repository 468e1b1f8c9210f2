//@ rule: lexical.lines.counting
var verse = "one
two

four"
verse.rhyme //! runtime error: String does not implement 'rhyme'.
