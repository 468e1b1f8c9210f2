//@ rule: lexical.string.form
System.print("far   apart") //> far   apart
