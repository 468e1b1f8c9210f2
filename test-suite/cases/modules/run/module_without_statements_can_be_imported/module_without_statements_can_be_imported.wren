//@ rule: modules.run.at-import
// Its file holds only a comment.
import "./blank"
System.print("imported") //> imported
