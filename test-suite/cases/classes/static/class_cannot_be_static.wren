//@ rule: grammar.class.form
// The keyword belongs to methods only.
static class Config {} //! compile error
