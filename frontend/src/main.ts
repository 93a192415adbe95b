import "./card";
import "./panel";
