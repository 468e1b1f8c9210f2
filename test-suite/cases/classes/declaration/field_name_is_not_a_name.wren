//@ rule: grammar.class.form
// A leading underscore makes a field, not an identifier.
class _Hidden {} //! compile error
