"""An exam's folder as marking needs it: each paper solved once, as it was printed and as it has been corrected."""

from pathlib import Path

from derive.document.marking_scheme import Question
from derive.exam import corrections, manifest
from derive.exam.folder import recover
from derive.exam.variants import Variant
from derive.source.text.language import load_language


class PrintedExam:
    def __init__(self, folder: Path) -> None:
        recover(folder)
        self.stored = manifest.open_folder(folder)
        self.language = load_language(self.stored.language, self.stored.templates)
        self.scales = [scale.in_language(self.language.code) for scale in self.stored.planned.exam.scales]
        self._warnings: dict[str, list[str]] = {}
        self._printed: dict[str, list[Question]] = {}
        self.read_corrections()

    def read_corrections(self) -> None:
        self.current = corrections.applied(self.stored)
        self.rulings = corrections.rulings(self.stored.folder)
        self._variants = {variant.sitter.id: variant for variant in self.current.variants}
        self._corrected: dict[str, list[Question]] = {}

    @property
    def warnings(self) -> list[str]:
        return [warning for found in self._warnings.values() for warning in found]

    def printed(self, variant: Variant) -> list[Question]:
        if (id := variant.sitter.id) not in self._printed:
            self._printed[id] = self.stored.questions(variant, self._warnings.setdefault(id, []))
        return self._printed[id]

    def corrected(self, variant: Variant) -> list[Question]:
        if self.current is self.stored:
            return self.printed(variant)
        if (id := variant.sitter.id) not in self._corrected:
            self._warnings[id] = []
            self._corrected[id] = self.current.questions(self._variants[id], self._warnings[id])
        return self._corrected[id]
