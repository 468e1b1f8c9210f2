//@ rule: classes.declaration.syntax
// The name is not computed.
class "Quoted" {} //! compile error
