//@ rule: lexical.name.form
// In ASCII, the backtick precedes a.
class Prime` {} //! compile error
