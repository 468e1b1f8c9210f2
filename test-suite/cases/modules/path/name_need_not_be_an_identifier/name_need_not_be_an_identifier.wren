//@ rule: modules.path.relative
// The extension is added after the dot that is already there.
import "./2nd-draft.v1" for Title
System.print(Title) //> Untitled
