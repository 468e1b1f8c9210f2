//@ rule: meta.source.declarations
import "meta" for Meta
{
  Meta.eval("var kept = [1]")
}
System.print(Meta.compileExpression("kept").call()) //> [1]
