"""What the headings and labels of a class list mean, in the languages that the measurement reader knows."""

import re
import unicodedata
from functools import lru_cache

NUMBER, STUDENT, ID, LOGIN, EMAIL, NAME, OTHER = "number", "student", "id", "login", "email", "name", "other"
_STROKES = str.maketrans("łđıø", "ldio")


def words(text: str) -> list[str]:
    """The words of a heading or a name, without case, accents or punctuation.

    >>> words("Vpisna št."), words("№_1")
    (['vpisna', 'st'], ['no', '1'])
    """
    letters = unicodedata.normalize("NFKD", text).casefold().translate(_STROKES)
    return re.findall(r"[^\W_]+", "".join(letter for letter in letters if not unicodedata.combining(letter)))


def _any(phrases: str) -> str:
    """A pattern for text whose words are run together. In `phrases`, a hyphen joins the words of one phrase."""
    return f"(?:{'|'.join(''.join(words(phrase)) for phrase in phrases.split())})"


_PERSON = _any(
    "student students student's studenten studierende studierenden studenta študenta studenti študenti studentů "
    "studentski studentsko studentské студент студента студентот студенти студенты студентски студенческого "
    "estudiante estudiantes alumno alumna alumnos studente estudante aluno alunos étudiant étudiante étudiants élève "
    "öğrenci hallgató hallgatói 学生 學生 학생 candidate learner pupil participant participants "
    "teilnehmer teilnehmer/in"
)
_COUNT = _any(
    "id ids no nr num number numbers nummer code kennung številka št broj br číslo numer број бр номер код número "
    "numéro n nº codigo codice identifiant numara numarası szám kód azonosító 番号 编号 号 번호"
)
_REGISTER = _any(
    "id identificativo identification identificación identificação identificazione "
    "identifikacijska identifikacioni identifikacijski "
    "identifikační identyfikacyjny идентификационный идентификациски индивидуальный kimlik registration enrolment "
    "enrollment roll matric matriculation matrikel matr mat mtk vpisna matična matični osobní osobné studijní indeks "
    "indeksa indeksu индекс индекса albumu зачётки зачётной-книжки студенческого-билета matrícula matricola "
    "expediente cuenta inscription mecanográfico 学籍"
)
_OF = _any("de del di do da d dell de-l на") + "?"
_FIRST = _any("first given vor prvo primer primeiro")
_LAST = _any("last family sur nach familien achter")
_NAME = _any(
    "name names ime priimek prezime jméno příjmení meno priezvisko imię nazwisko име презиме имя фамилия отчество фио "
    "nombre nombres apellido apellidos apellido(s) nome cognome sobrenome apelido nom prénom nom-de-famille naam "
    "voornaam ad adı soyad soyadı isim név vezetéknév keresztnév utónév křestní-jméno forename 氏名 名前 姓 名 姓氏 "
    "名字 이름 성명 성"
)
_FULL = _any("full vollständiger polno puno celé volledige tam teljes полное completo complet")
_AND = _any("and und in i a и y e et en ve") + "?"
_ADDRESS = _any("address adresse adres adresa naslov адрес адреса dirección indirizzo endereço adresi cím") + "?"
_MAIL = _any(
    "email mail e-mailová e-pošta e-pošte elektronska-pošta elektronski-naslov е-пошта почта электронной-почты "
    "электронная-почта correo correo-electrónico courriel e-posta メール メールアドレス 邮箱 电子邮件 电子邮件地址 "
    "이메일 이메일-주소"
)
_HEADINGS = {
    NUMBER: f"(?:{_PERSON}|{_REGISTER})(?:id)?{_COUNT}|{_COUNT}{_OF}(?:{_PERSON}|{_REGISTER})|"
    + _any(
        "sis-user-id sis-id matrikel vpisna jmbag učo indeks индекс album matrícula matricola matricule neptun "
        "neptun-kód 学号 學號 학번"
    ),
    STUDENT: _PERSON,
    ID: _any(
        "id ids identifier user-id identifikator identifikátor identyfikator идентификатор identificador azonosító"
    ),
    LOGIN: _any(
        "username login login-id sis-login-id netid benutzername benutzerkennung anmeldename uporabniško-ime "
        "korisničko-ime přihlašovací-jméno "
        "uživatelské-jméno nazwa-użytkownika корисничко-име логин имя-пользователя usuario nombre-de-usuario "
        "nome-utente nome-de-usuário nome-de-utilizador nom-d'utilisateur identifiant gebruikersnaam kullanıcı-adı "
        "felhasználónév ユーザ名 ユーザー名 用户名 사용자-이름 아이디"
    ),
    EMAIL: f"{_PERSON}?{_ADDRESS}{_OF}{_MAIL}{_ADDRESS}",
    NAME: "celynazev|"  # Czech Moodle's "Full name"
    f"(?:{_PERSON}|{_FIRST}|{_LAST}|{_FULL})?{_NAME}(?:{_AND}{_NAME}){{0,2}}(?:{_OF}{_PERSON}|{_FULL})?",
    OTHER: _any("no nr number group groups section status grade points score class-list student-list"),
}
_PATTERNS = {kind: re.compile(pattern) for kind, pattern in _HEADINGS.items()}
_SUMMARY = re.compile(
    _any("class grand overall group")
    + "?"
    + _any(
        "total totals subtotal sum count average averages mean median maximum minimum points-possible summe gesamt "
        "insgesamt anzahl mittelwert durchschnitt skupaj vsota povprečje ukupno zbroj prosjek prosek celkem spolu "
        "součet průměr razem suma średnia вкупно укупно просек итого всего среднее promedio media totale moyenne "
        "totaal gemiddelde toplam ortalama összesen átlag 合計 平均 合计 总计 합계 평균"
    )
    + rf"\d*{_PERSON}?\d*|\d+{_PERSON}"
)


@lru_cache(maxsize=4096)
def heading_kind(text: str) -> str | None:
    """What the column under this heading holds, or None for text that is no known heading.

    >>> [heading_kind(text) for text in ("Matr.-Nr.", "Numéro d'étudiant", "Ime in priimek", "Course ID")]
    ['number', 'number', 'name', None]
    """
    joined = "".join(words(re.sub(r"(?<=\S) [(\[].*", "", text[:100]).replace("#", " no")))
    kind = next((kind for kind, pattern in _PATTERNS.items() if pattern.fullmatch(joined)), None)
    return None if kind == STUDENT and re.search(r" \w$", text) else kind  # "Student A" is not "studenta".


def is_summary(text: str) -> bool:
    """Whether a cell labels a total or an average."""
    joined = "".join(words(text[:100]))
    return bool(_SUMMARY.fullmatch(joined)) and not re.fullmatch(r"[^\W\d]+\d+", text)  # sum123 is a user name
