//@ rule: classes.declaration.placement
var sizes = [1, 2]
for (size in sizes) class Extra {} //! compile error
