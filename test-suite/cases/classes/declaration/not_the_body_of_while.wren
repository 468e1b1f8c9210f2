//@ rule: classes.declaration.placement
var more = false
while (more) class Extra {} //! compile error
