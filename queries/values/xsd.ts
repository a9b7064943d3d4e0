export const XSD = "http://www.w3.org/2001/XMLSchema#";
export const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

/** The name of a datatype of XML Schema, such as `integer`; of any other, the empty string. */
export const xsdName = (datatype: string): string => (datatype.startsWith(XSD) ? datatype.slice(XSD.length) : "");
