//@ rule: modules.for.unreached-declaration
// The import succeeds, and the copy is never filled in.
import "./teacher" for Teacher, Ask
System.print([Teacher, Ask.call()]) //> [Ms Oduya, null]
