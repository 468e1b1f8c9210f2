//@ rule: classes.declaration.placement
var wanted = true
if (wanted) class Extra {} //! compile error
