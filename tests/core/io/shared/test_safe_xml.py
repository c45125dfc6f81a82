import io

import pytest

from arealrain.core.io.shared.safe_xml import elements


def test_elements_come_without_their_namespaces():
    text = b'<r xmlns:n="x"><n:a n:k="1"><b>x &amp; y</b></n:a><c/><a k="2"/></r>'
    found = list(elements(io.BytesIO(text), {"a"}))
    assert [(node.attributes, node.text_of("b")) for node in found] == [
        ({"k": "1"}, "x & y"),
        ({"k": "2"}, ""),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (b'<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', "DTD"),
        (b"<a>" * 200, "too deeply"),
        (b"<a><b></a>", "mismatched"),
    ],
)
def test_unsafe_and_malformed_xml_is_refused(text, message):
    with pytest.raises(ValueError, match=message):
        list(elements(io.BytesIO(text), {"a"}))
