//@ rule: classes.declaration.syntax
// A leading underscore makes a field, not an identifier.
class _Hidden {} //! compile error
