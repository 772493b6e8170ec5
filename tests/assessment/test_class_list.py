"""Synthetic class lists, in the layouts that platforms and spreadsheets give them."""

import io
import random

import openpyxl
import pytest

from clutchlab.assessment.class_list import read_class_list
from clutchlab.cli import main
from clutchlab.errors import InputError

A, B = IDS = ["23190011", "23190012"]


@pytest.fixture
def read(tmp_path):
    def run(content, column=None):
        (tmp_path / "list.xls").write_bytes(content if isinstance(content, bytes) else content.encode())
        listed = read_class_list(tmp_path / "list.xls", column)
        return [student.id for student in listed.students], "\n".join(listed.notes)

    return run


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for (cell,) in sheet["A1:A9"]:
            cell.number_format = "000000" if name == "padded" else "0.00E+00"
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (
            "Student,ID,SIS User ID,SIS Login ID,Section,Homework (9)\n,,,,,Manual Posting\n"
            "    Points Possible,,,,,13\n"
            f'"A, Student",1,{A},sa,X,\n"B, Student",2,{B},sb,X,\n"Student, Test",3,,0a1b,X,\n',
            ["'SIS User ID'", "row 2", "row 3", "row 6, because it is the platform's test student"],
        ),
        (f"Student,ID,SIS Login ID,Section\nA,1,{A},X\nB,2,{B},X\nTestteilnehmer,3,{'0a' * 20},X", ["test student"]),
        (f"First name,Last name,ID number,Email address\nA,A,{A},a@x\nL,L,,l@x\nMax,Sum,{B},b@x", ["row 3"]),
        (
            f'"Last Name"\t"First Name"\t"Username"\t"Student ID"\r\n"A"\t"S"\t"sa"\t"{A}"\r\n"B"\t"S"\t"sb"\t"{B}"\r\n'
            '"P"\t"P"\t"l_previewuser"\t"99999999"\r\n'.encode("utf-16"),
            ["'Student ID'", "test student"],
        ),
        (f"Student,Student ID\nStudent A,{A}\nStudent B,{B}", ["'Student ID'"]),
        (f"student,id\n{A},1\n{B},2", ["'student'"]),
        (f"Course ID;ME301\nName;Clutches\n\nNo.;Name;Matr.-Nr.;Punkte\n1;A, S;{A};1,5\n2;B, S;{B};2,5", ["row 2"]),
        (f"Name,Student ID,Mark\nA,{A},1\nB,{B},2\nTotal,2,3\nAverage,23190011.5,\n,Mean,1", ["row 4", "row 6"]),
        (f"Machine elements 2026\nKennziffer\n{A}\nGroup B\n{B}\nTotal: 2\n", ["row 1", "row 2", "row 4", "row 6"]),
        (f"Student ID\n{A}\nStudent ID\n{B}\n2", ["it is a heading", "it is a total"]),
        (f"ME301\nkennziffer\n{A}\n#REF!\n{B}", ["row 1", "row 2", "row 4"]),
        (f"Name,id\nA,{A}\nB,{B}\nAverage,23190013", ["it is a total"]),
        (f"id\n{A}\n{B}\n46380023", ["it is a total"]),
        (f"Student ID\n{A}.0\n{B},00", [f"'{A}.0' is read as {A}"]),
        ("2,3190011E+07\n2.3190012e7", [f"is read as {A}"]),
        (f'sep=;\nid;name\n="{A}";x\n"23,190,012";y', ["is read as"]),
        (f'id,name\n{A},"Student A\n{B},Student B', []),
        (f'id,remark\n{A},"two\nlines"\n\u200b{B}\xa0,\nn/a,x', ["it has no id"]),
        (f"id,name\n{A},A\n{B},B\n{A},C", [f"{A} (A); {A} (C)"]),
        (b"\xef\xbb\xbfid,name\n23190011,\xff\n23190012,B", []),
        (
            workbook(a=[["Class list"], [], ["Student ID", "Name"], [int(A), "A"], [float(B), "B"], ["Total"]]),
            ["row 6"],
        ),
        (workbook(a=[["id"], [A]], notes=[["Room"], ["B12"]], b=[["id"], [B]]), ["sheet 'b'", "over sheet 'notes'"]),
        (workbook(a=[["Name;Student ID"], [f"A;{A}"], [f"B;{B}"]]), ["'Student ID'"]),
    ],
    ids=lambda value: "" if isinstance(value, list) or value[:2] == b"PK" else ascii(value[:20]),
)
def test_only_the_students_are_taken(read, content, said):
    ids, notes = read(content)
    assert ids == IDS
    assert [words for words in said if words not in notes] == []


@pytest.mark.parametrize(
    ("encoding", "name", "number", "total"),
    [
        ("cp1252", "Vollständiger Name", "Matrikelnummer", "Summe"),
        ("cp1250", "Priimek in ime", "Vpisna številka", "Povprečje"),
        ("cp1250", "Ime i prezime", "Matični broj", "Ukupno"),
        ("cp1250", "Příjmení", "Osobní číslo", "Průměr"),
        ("cp852", "Imię i nazwisko", "Nr albumu", "Średnia"),
        ("cp1250", "Név", "Neptun-kód", "Összesen"),
        ("cp1251", "Име и презиме", "Број на индекс", "Вкупно"),
        ("cp1251", "ФИО", "№ зачётной книжки", "Итого"),
        ("cp1252", "Nombre", "Número de ID", "Promedio"),
        ("cp1252", "Cognome", "Codice identificativo", "Totale"),
        ("cp1252", "Nome completo", "Nº do aluno", "Média"),
        ("mac_roman", "Prénom", "N° d’étudiant", "Moyenne"),
        ("cp1252", "Achternaam", "Studentnummer", "Totaal"),
        ("cp1254", "Adı Soyadı", "Öğrenci Numarası", "Toplam"),
        ("cp932", "氏名", "学籍番号", "合計"),
        ("gbk", "姓名", "学号", "合计"),
        ("cp949", "이름", "학번", "평균"),
    ],
)
def test_headings_and_totals_in_each_language(read, encoding, name, number, total):
    text = f"{name};{number}\nA;{A}\nB;{B}\n{total};2\n"
    for content in (text, text.encode(encoding)):
        ids, notes = read(content)
        assert ids == IDS and repr(number) in notes and "it is a total" in notes


@pytest.mark.parametrize(
    "ids",
    [
        ["max", "sum123", "ab"],
        ["Šimić", "Žužana X", "=1+1"],
        ["0042", "0107"],
        ["jo", "ab123", "cd456"],
        ["1", "2", "3"],
        ["jo", "mark", "zoe"],
        ["Student A", "Student B"],
        ["A1234", "B5678", "Šimić"],
        [A, B, "E1234"],
        ["E23190011", A, B],
    ],
)
def test_unusual_ids_stay_as_they_are(read, ids):
    assert read("\n".join(ids))[0] == read("\n".join(["student", *ids]))[0] == ids


def test_user_names_under_student_come_before_a_bare_id(read):
    assert read("student,id,email\njo,7,a@x\nmax,9,b@x")[0] == ["jo", "max"]


def test_leading_zeros_are_kept_and_their_loss_is_pointed_out(read):
    assert read(workbook(padded=[["id"], [42], [123456]]))[0] == ["000042", "123456"]
    assert "leading zeros: '42'" in read("id\n42\n123456")[1]


@pytest.mark.parametrize(
    "content",
    [
        "Last Name,First Name,Email Address,Homework\nDate,,,2 Nov\nPoints,,,13\nA,S,a@x.org,\nB,S,b@x.org,",
        "Clutches,,,2 Nov\n,,,Homework\n,,,13\nClass average,,,\nA,S,a@x.org,\nB,S,b@x.org,",
    ],
)
def test_google_classroom_has_only_addresses(read, content):
    ids, notes = read(content)
    assert ids == ["a@x.org", "b@x.org"] and "no student numbers" in notes


@pytest.mark.parametrize(
    ("content", "column"),
    [
        (f"Student ID,Matrikelnummer\nx1,{A}\nx2,{B}", "Matrikelnummer"),
        (f"ID,Kennziffer\n1,{A}\n2,{B}", "Kennziffer"),
        (f"Name,E-mail,Kennziffer\nA,a@x,{A}\nB,b@x,{B}", "Kennziffer"),
        (f"Student,Kennziffer\nStudent A,{A}\nStudent B,{B}", "Kennziffer"),
        (f"Student A,{A}\nStudent B,{B}", "2"),
    ],
)
def test_an_unclear_column_is_asked_for_and_the_advice_works(read, content, column):
    with pytest.raises(InputError, match=rf"--column \"?{column}\"? \('{A}'"):
        read(content)
    assert read(content, column)[0] == IDS


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("id\n2.319E+07\n2.319E+07", "row 2 .* digits are lost"),
        ("2,32E+07\n2,32E+07", "digits are lost"),
        ("id\n2019-12-01", "into the date"),
        (f"{A} Student A\n{B} Student B", "a column of their own"),
        ("Student ID\nTotal", "no students"),
        ("Žiga".encode("cp1250"), "UTF-8"),
        (b"", "no students"),
        (b"PK\3\4\0", "damaged"),
    ],
)
def test_a_list_whose_ids_are_lost_is_refused(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


def test_any_bytes_give_students_or_a_refusal(read):
    generator = random.Random(0)
    pieces = [*',,;\t"\n\n\r\0 é²٣', "id", "Student", "ID", "SIS User ID", "Participant 1", A, "1.0", "Total", "1E+99"]
    for _ in range(400):
        try:
            ids, _ = read("".join(generator.choices(pieces, k=generator.randrange(25))))
        except InputError:
            continue
        assert ids and not {"id", "ID", "Student", "Total"} & set(ids)


def test_the_key_stays_a_clean_table_and_its_notes_go_beside_it(tmp_path, capsys):
    (tmp_path / "list.csv").write_text(f"Name,Student ID\nA,{A}.0\nL,", encoding="utf-8")
    assert main(["key", "almen-laszlo", str(tmp_path / "list.csv")]) == 0
    out, err = capsys.readouterr()
    heading, row = (line.split(",") for line in out.splitlines())
    assert (row[0], row[heading.index("flat_force (N)")]) == (A, "1403.16")
    assert "'Student ID'" in err and "row 3" in err
