//@ rule: attributes.syntax.forms, newlines.attribute.not-skipped
// Without a key, the mark would be an attribute that says nothing, and the class would compile.
# //! compile error
class Skiff {}
