//@ rule: attributes.syntax.forms
// Without a key, the mark would be an attribute that says nothing, and the class would compile.
# //! compile error
class Skiff {}
