"""What the words of a class list mean, in the five languages. They are matched by their stems."""

import re
from typing import Literal

from derive.source.spreadsheet import folded

ColumnKind = Literal["number", "id", "running", "whole", "family", "first", "middle", "struck", "status", "other", ""]


def stems(text: str) -> re.Pattern[str]:
    """Any of these, at the start of a word of a folded text. A `$` ends the word."""
    words = (re.escape(folded(word)) + r"\b" * word.endswith("$") for word in text.split(","))
    return re.compile(rf"\b(?:{'|'.join(words)})")


_NUMBER = stems(
    "student n$,student no$,student num,student id$,studentid,studentnum,id num,idnum,matric,registration n,reg no$,"
    "index,indeks,индекс,бр инд,br ind,досије,dosije,album,nr stud,numer stud,numer id$,osobni c,os cisl,oscisl,"
    "cislo stud,studijni c,uco$,id stud,id cisl,зачетк,зачетной,зачетная,зач кн,зач$,книжк,студенческ,студ билет,"
    "номер студ,шифр,идентификац,индивидуальный номер,личный номер,рег номер"
)
_OTHER = stems(
    "mail,email,login,user,корисн,логин,почт,group,grup,груп,skupin,titul,title,grade,ocen,оцен,hodnoc,point,poen,поен,"
    "балл,punkt,body$,sign,podpis,подпис,потпис,potpis,date,dat$,data$,datum,дат,course,предмет,predmet,przedmiot,"
    "дисциплин,file,teacher,lecturer,препод,настав,nastav,prowadz,rodn,pesel,phone,tel$,telef,телеф,variant,вариант,"
    "program,smer$,смер$,kierun,wydzia,instit,instyt,depart,facult,fakult,факульт,факулт"
)
_STRUCK = stems(
    "skresl,rezygn,отчисл,выбыл,исписа,ispisa,одуста,odusta,vylouc,ukoncen,zanech,nestuduj,withdr,struck,expelled,"
    "dropped,deregist,unenrol,одјав,odjav,odhlas,wypisa"
)
_BACK = stems("wznow,przywroc,восстанов,obnov,обнов,reinstat,readmit,not$,nie$,не$,није$,nije$,ne$")
_STATUS = stems("stav$,status,статус,state$,note,remark,uwag,примеч,напомен,napomen,poznam")
_FAMILY = stems("surname,lastname,last name,family name,презим,prezim,nazwisk,prijmen,фамили")
_FIRST = stems("first name,firstname,given name,forename,име$,имена$,ime$,imie$,imion,jmen,krestni,имя$")
_MIDDLE = stems("middle name,second name,отчеств,име родит,име оца,ime rodit,ime oca,средње,srednje,drugie imi,imie2")
_WHOLE = stems("full name,fullname,фио,ф и о,cele jm")
_PERSON = stems("student,студент,обучающ,слушател,kandidat,кандидат,posluchac")
_RUNNING = re.compile(
    r"(no|n|nr|br|бр|број|broj|numer|cislo|c|номер|number|lp|l p|r ?br?|р ?бр?|por\w*( c\w*)?)( п ?п)?"
    r"|ред\w* бр\w*|red\w* br\w*|п ?п"
)
_SIGNS = stems(
    "examiner,lecturer,signat,nastavn,наставн,potpis,потпис,podpis,подпис,prowadz,egzaminat,zkousej,экзаменат,препод,prof$,проф$,doc$,доц$"
)
_NO_STUDENT = stems(
    "total$,sum$,count$,examiner$,lecturer$,dean$,signature$,date$,group$,page$,absent$,present$,"
    "average$,mean$,srednia$,prumer$,prosek$,просек$,средний$,среднее$,list$,lista$,seznam$,spisak$,списак$,список$,"
    "укупно$,ukupno$,наставник$,nastavnik$,професор$,profesor$,потпис$,potpis$,датум$,datum$,група$,grupa$,"
    "razem$,suma$,ogolem$,liczba$,podpis$,data$,prowadzacy$,egzaminator$,dziekan$,strona$,"
    "celkem$,pocet$,zkousejici$,vyucujici$,dekan$,skupina$,strana$,"
    "итого$,всего$,экзаменатор,преподавател,декан$,директор$,подпись$,дата$,группа$,подгруппа$,число$,количество$,"
    "из них$,отлично$,хорошо$,удовлетворительно$,неудовлетворительно$,не яви,неявк,зачтено$,кафедр,присутствова"
)


def kind_of(heading: str) -> ColumnKind:
    """`id` may head the student numbers; `running` mostly heads the count of the rows."""
    text = folded(re.sub("(?<=[a-z])(?=[A-Z])", " ", heading))
    if len(text.split()) > 7 or re.search(r"\d\d", text):
        return ""
    if _OTHER.search(text) and not _NUMBER.search(text):
        return "other"
    family, first, middle = (bool(words.search(text)) for words in (_FAMILY, _FIRST, _MIDDLE))
    has_name = bool(re.search(r"\bname\b", _FAMILY.sub("", text)))
    kinds: dict[ColumnKind, object] = {
        "whole": _WHOLE.search(text) or (family and (first or has_name or re.search(r"\bи о\b|инициал", text))),
        "number": _NUMBER.search(text),
        "struck": _STRUCK.search(text),
        "status": _STATUS.search(text),
        "family": family,
        "middle": middle,
        "first": first or text == "name",
        "id": text in ("id", "os id", "ид"),
        "running": _RUNNING.fullmatch(text) or heading.strip() == "#",
    }
    is_person = _PERSON.search(text) and (len(text.split()) == 1 or has_name)
    return next((kind for kind, holds in kinds.items() if holds), "whole" if is_person or text == "names" else "")


def says_struck_off(cell: str) -> bool:
    return bool(_STRUCK.search(folded(cell))) and not _BACK.search(folded(cell))


def is_about_the_list(cell: str) -> bool:
    """A total, a line for a signature, or the heading of a group."""
    return bool(_NO_STUDENT.search(folded(cell))) or cell.endswith(":") or "___" in cell


def asks_for_a_signature(cell: str) -> bool:
    return bool(_SIGNS.search(folded(cell)))


def is_yes(cell: str) -> bool:
    return folded(cell) in ("1", "t", "tak", "true", "yes", "y", "x", "да", "da", "ano", "a", "prawda", "истина")
