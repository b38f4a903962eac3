import io
import zipfile


def test_a_document_is_made_as_asked_and_is_persian_unless_told(api, at):
    beam, _other = (api.post(f"{at}/calculations/", {"type": "steel.member", "title": title}) for title in ("B1", "B2"))

    def made(**wanted):
        return api.get(f"documents/{api.finish(f'{at}/documents/', wanted)['document']}/")

    assert 'lang="fa"' in made(format="html", depth="summary").decode()
    alone = made(format="html", language="en", calculation=beam["id"]).decode()
    assert ('lang="en"' in alone, ">B1<" in alone, ">B2<" in alone) == (True, True, False)
    assert "xl/workbook.xml" in zipfile.ZipFile(io.BytesIO(made(format="xlsx"))).namelist()
    assert [own["filename"].rpartition(".")[2] for own in api.rows(f"{at}/documents/")] == ["xlsx", "html", "html"]
    assert list(api.refused(400, "POST", f"{at}/documents/", {"calculation": 999_999})) == ["calculation"]
