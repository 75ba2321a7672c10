export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export const SHOP = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:shop" elementFormDefault="qualified">
  <xs:element name="order">
    <xs:complexType>
      <xs:sequence>
        <xs:element name="customer" type="xs:string">
          <xs:annotation><xs:documentation>Who pays for it.</xs:documentation></xs:annotation>
        </xs:element>
        <xs:element name="item" maxOccurs="unbounded">
          <xs:complexType>
            <xs:attribute name="count" type="xs:int"/>
            <xs:attribute name="size" use="required">
              <xs:simpleType>
                <xs:restriction base="xs:string"><xs:enumeration value="small"/><xs:enumeration value="large"/></xs:restriction>
              </xs:simpleType>
            </xs:attribute>
          </xs:complexType>
        </xs:element>
      </xs:sequence>
    </xs:complexType>
  </xs:element>
</xs:schema>`;

export function dfdlSchema(body: string, include = '/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd') {
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/">
  <xs:include schemaLocation="${include}"/>
  <xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">
    <dfdl:format ref="GeneralFormat" lengthKind="delimited"/>
  </xs:appinfo></xs:annotation>
  ${body}
</xs:schema>`;
}
