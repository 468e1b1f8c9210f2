//@ rule: lexical.comment.block
var/* a */mast/* b */=/* c */[/* d */7/* e */]
System/* f */./* g */print/* h */(mast) //> [7]
