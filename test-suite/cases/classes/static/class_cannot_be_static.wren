//@ rule: classes.static.definition
// The keyword belongs to methods only.
static class Config {} //! compile error
