//@ rule: classes.declaration.placement
// There are no class expressions.
var made = class Extra {} //! compile error
