var anchor = "down" #!/ the rest is ignored
//@ rule: lexical.shebang.after-tokens
// The marker need not be in the first column.
System.print(anchor) //> down
