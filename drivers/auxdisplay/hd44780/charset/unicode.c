// SPDX-License-Identifier: GPL-2.0-only
/* How characters are related: which make up another, and which may stand in for another. */

#include "charset.h"

#define UNICODE_FULL_WIDTH_FIRST	0xff01
#define UNICODE_FULL_WIDTH_LAST		0xff5e
#define UNICODE_HIRAGANA_FIRST		0x3041
#define UNICODE_HIRAGANA_LAST		0x3096
#define UNICODE_KATAKANA_FIRST		0x30a1
#define UNICODE_CYRILLIC_CAPITAL_A	0x0410
#define UNICODE_CYRILLIC_SMALL_A	0x0430
#define UNICODE_CYRILLIC_SMALL_YA	0x044f
#define UNICODE_COMBINING_VOICED	0x3099
#define UNICODE_COMBINING_SEMI_VOICED	0x309a
#define UNICODE_VOICED			0x309b
#define UNICODE_SEMI_VOICED		0x309c
#define UNICODE_DIAERESIS		0x0308
#define UNICODE_ACUTE			0x0301
#define UNICODE_DIALYTIKA_TONOS		0x0344

/**
 * struct unicode_family - characters, each over a plainer one
 * @mark: what turns the plainer one into the character, or 0
 * @loss: what showing the plainer one costs
 * @characters: in Unicode order
 * @plain: one for each of @characters
 * @count: how many
 *
 * The plainer one may have a stand-in of its own, but no chain may be a loop.
 */
struct unicode_family {
	u16 mark;
	enum hd44780_loss loss;
	const u16 *characters;
	const u16 *plain;
	int count;
};

#define UNICODE_FAMILY(mark, loss, characters, plain) \
	{ mark, loss, characters, plain, sizeof(plain) / sizeof(u16) - 1 }

static const struct unicode_family unicode_accented[] = {
	/* Grave */
	UNICODE_FAMILY(0x0300, HD44780_LOSS_ACCENT,
		       L"ÀÈÌÒÙàèìòùǛǜЀЍѐѝẀẁẦầẰằỀềỒồỜờỪừỲỳ",
		       L"AEIOUaeiouÜüЕИеиWwÂâĂăÊêÔôƠơƯưYy"),
	/* Acute */
	UNICODE_FAMILY(0x0301, HD44780_LOSS_ACCENT,
		       L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǗǘΆΈΉΊΌΎΏ",
		       L"AEIOUYaeiouyCcLlNnRrSsZzÜüΑΕΗΙΟΥΩ"),
	UNICODE_FAMILY(0x0301, HD44780_LOSS_ACCENT,
		       L"ΐάέήίΰόύώЃЌѓќẂẃẤấẮắẾếỐốỚớỨứ",
		       L"ϊαεηιϋουωГКгкWwÂâĂăÊêÔôƠơƯư"),
	/* Circumflex */
	UNICODE_FAMILY(0x0302, HD44780_LOSS_ACCENT,
		       L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẬậỆệỘộ",
		       L"AEIOUaeiouCcGgHhJjSsWwYyẠạẸẹỌọ"),
	/* Tilde */
	UNICODE_FAMILY(0x0303, HD44780_LOSS_ACCENT,
		       L"ÃÑÕãñõĨĩŨũẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ",
		       L"ANOanoIiUuÂâĂăEeÊêÔôƠơƯưYy"),
	/* Macron */
	UNICODE_FAMILY(0x0304, HD44780_LOSS_ACCENT,
		       L"ĀāĒēĪīŌōŪūǕǖ",
		       L"AaEeIiOoUuÜü"),
	/* Breve */
	UNICODE_FAMILY(0x0306, HD44780_LOSS_ACCENT,
		       L"ĂăĔĕĞğĬĭŎŏŬŭЎЙйўẶặ",
		       L"AaEeGgIiOoUuУИиуẠạ"),
	/* Dot above */
	UNICODE_FAMILY(0x0307, HD44780_LOSS_ACCENT,
		       L"ĊċĖėĠġİŻż",
		       L"CcEeGgIZz"),
	/* Diaeresis */
	UNICODE_FAMILY(0x0308, HD44780_LOSS_ACCENT,
		       L"ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёїẄẅ",
		       L"AEIOUaeiouyYΙΥιυЕІеіWw"),
	/* Hook above */
	UNICODE_FAMILY(0x0309, HD44780_LOSS_ACCENT,
		       L"ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ",
		       L"AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy"),
	/* Ring above */
	UNICODE_FAMILY(0x030a, HD44780_LOSS_ACCENT,
		       L"ÅåŮů",
		       L"AaUu"),
	/* Double acute */
	UNICODE_FAMILY(0x030b, HD44780_LOSS_ACCENT,
		       L"ŐőŰű",
		       L"OoUu"),
	/* Caron */
	UNICODE_FAMILY(0x030c, HD44780_LOSS_ACCENT,
		       L"ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǙǚ",
		       L"CcDdEeLlNnRrSsTtZzAaIiOoUuÜü"),
	/* Horn */
	UNICODE_FAMILY(0x031b, HD44780_LOSS_ACCENT,
		       L"ƠơƯư",
		       L"OoUu"),
	/* Dot below */
	UNICODE_FAMILY(0x0323, HD44780_LOSS_ACCENT,
		       L"ẠạẸẹỊịỌọỢợỤụỰựỴỵ",
		       L"AaEeIiOoƠơUuƯưYy"),
	/* Comma below */
	UNICODE_FAMILY(0x0326, HD44780_LOSS_ACCENT,
		       L"ȘșȚț",
		       L"SsTt"),
	/* Cedilla */
	UNICODE_FAMILY(0x0327, HD44780_LOSS_ACCENT,
		       L"ÇçĢģĶķĻļŅņŖŗŞşŢţ",
		       L"CcGgKkLlNnRrSsTt"),
	/* Ogonek */
	UNICODE_FAMILY(0x0328, HD44780_LOSS_ACCENT,
		       L"ĄąĘęĮįŲų",
		       L"AaEeIiUu"),
};

static const struct unicode_family unicode_kana[] = {
	UNICODE_FAMILY(UNICODE_VOICED, HD44780_LOSS_ACCENT,
		       L"ガギグゲゴザジズゼゾダヂヅデドバビブベボヴヷヺ",
		       L"カキクケコサシスセソタチツテトハヒフヘホウワヲ"),
	UNICODE_FAMILY(UNICODE_SEMI_VOICED, HD44780_LOSS_ACCENT,
		       L"パピプペポ",
		       L"ハヒフヘホ"),
};

static const struct unicode_family unicode_similar[] = {
	/*
	 * Cyrillic and Greek go by shape where they can, not by sound: the
	 * letters around them are still shown as themselves.
	 */
	UNICODE_FAMILY(0, HD44780_LOSS_SHAPE,
		       L"ЂЄЉЊЋЏБГДЖЗИЛПУФЦЧШЩЪЫЭЮЯбгджзилпфцчшщъыэюяђєљњћџ",
		       L"hELHhU6rD*3ULnYFU4WWbb3UR6rg*3unnfu4wwbb3uRhenHhu"),
	UNICODE_FAMILY(0, HD44780_LOSS_SHAPE,
		       L"µΓΔΘΛΞΠΣΦΨΩαβγδεζηθικλμξπρςστυφχψωϕϴ\x2126∆∑",
		       L"μГDOLXПSФYOaByde3n0iкluEnpsotuфxywφΘΩΔΣ"),
	/* Letters that Unicode does not take apart */
	UNICODE_FAMILY(0, HD44780_LOSS_ACCENT,
		       L"ÐØøĐđĦħıĸĿŀŁłŉŊŋŦŧſƒҐґ\x212bⱠ",
		       L"DOoDdHhikLlLlnNnTtsfГгÅL"),
	UNICODE_FAMILY(0, HD44780_LOSS_SHAPE,
		       L"ÆÞßæðþĲĳŒœẞ",
		       L"APsadpYyOoß"),
	UNICODE_FAMILY(0, HD44780_LOSS_ACCENT,
		       L"ヮヰヱヵヶ",
		       L"ワイエカケ"),
	/* Punctuation */
	UNICODE_FAMILY(0, HD44780_LOSS_NONE,
		       L"ˆ˜‘’‚‛“”„‟′″‹›⁄∕∗∣∶∼─━│┃",
		       L"^~'','\"\"\"\"`\"<>//*|:~--||"),
	UNICODE_FAMILY(0, HD44780_LOSS_ACCENT,
		       L"¡¦ª«²³´·¸¹º»¿×ˣ΄\x0387•⁰⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉∙⋅",
		       L"!|a<23'.,1o>?xx'··04567890123456789··"),
	UNICODE_FAMILY(0, HD44780_LOSS_SHAPE,
		       L"\\{|}~§¨©¬®¯°±¶÷˚΅‖†…‰℃℉№™√≈≠≤≥⏸",
		       L"/(!)-S\"c-R-o+P/°\"|+.%CFNTV~#<>|"),
	/* Currency */
	UNICODE_FAMILY(0, HD44780_LOSS_SHAPE,
		       L"¢£¤¥₧₩₪₫€₴₸₹₺₽₿￠￡￥",
		       L"cL*YPWSdESTRLPB¢£¥"),
	/* Arrows and symbols */
	UNICODE_FAMILY(0, HD44780_LOSS_SHAPE,
		       L"←↑→↓↔↕↖↗↘↙↲↵⇐⇒⌂⏎⏫⏬■□▲▶►▼◀◄◆○●◦★☆☹☺♡♥♦♪♫♬✓✔✕✖✗✘❤",
		       L"<^>v-|\\/\\/<<←→^<▲▼#o^>>v<<*o*o**()♥***♪♪vvxxxx*"),
	/* Blocks round to empty or full, so that a bar keeps about its length. */
	UNICODE_FAMILY(0, HD44780_LOSS_SHAPE,
		       L"▀▁▂▃▄▅▆▇█▉▊▋▌▍▎▏▐░▒▓▔▕",
		       L"#___████#████||||.#█-|"),
	/* Box drawing */
	UNICODE_FAMILY(0, HD44780_LOSS_SHAPE,
		       L"┌┐└┘├┤┬┴┼═║╔╗╚╝╭╮╯╰",
		       L"+++++++++=|++++++++"),
};

/* First and last of each range, in order. */
static const u32 unicode_zero_width[][2] = {
	{ 0x0080, 0x009f },	/* C1 controls */
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* combining marks */
	{ 0x0483, 0x0489 },	/* Cyrillic marks */
	{ 0x061c, 0x061c },	/* Arabic letter mark */
	{ 0x180b, 0x180f },	/* Mongolian selectors */
	{ 0x1ab0, 0x1aff },	/* more combining marks */
	{ 0x1dc0, 0x1dff },	/* and more */
	{ 0x200b, 0x200f },	/* zero-width space, joiners, direction marks */
	{ 0x202a, 0x202e },	/* direction overrides */
	{ 0x2060, 0x206f },	/* word joiner, invisible operators, isolates */
	{ 0x20d0, 0x20ff },	/* marks for symbols */
	{ 0x3099, 0x309a },	/* voicing marks */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },	/* half marks */
	{ 0xfeff, 0xfeff },	/* byte order mark */
	{ 0xfff9, 0xfffb },	/* annotation */
	{ 0x1f3fb, 0x1f3ff },	/* skin tones */
	{ 0xe0000, 0xe01ef },	/* tags, more variation selectors */
};

static int unicode_compare(const void *key, const void *character)
{
	return *(const u16 *)key - *(const u16 *)character;
}

/* If one of the families has @character, makes it plainer and returns that family. */
static const struct unicode_family *unicode_simplify(const struct unicode_family *families,
						     int count, u16 *character)
{
	const struct unicode_family *family;
	const u16 *found;

	for (family = families; family < families + count; family++) {
		if (*character < family->characters[0] ||
		    *character > family->characters[family->count - 1])
			continue;
		found = bsearch(character, family->characters, family->count, sizeof(*found),
				unicode_compare);
		if (found) {
			*character = family->plain[found - family->characters];
			return family;
		}
	}
	return NULL;
}

/* Takes @character one step nearer to the ROM, and says at what cost. */
static enum hd44780_loss unicode_step(enum hd44780_charset charset, u16 *character)
{
	const struct unicode_family *family;

	if (*character >= UNICODE_FULL_WIDTH_FIRST && *character <= UNICODE_FULL_WIDTH_LAST) {
		*character -= UNICODE_FULL_WIDTH_FIRST - '!';
		return HD44780_LOSS_NONE;
	}
	if (*character >= UNICODE_HIRAGANA_FIRST && *character <= UNICODE_HIRAGANA_LAST) {
		*character += UNICODE_KATAKANA_FIRST - UNICODE_HIRAGANA_FIRST;
		return HD44780_LOSS_SHAPE;
	}
	/* Most small Russian letters are their capitals in little, and A02 has all those. */
	if (*character >= UNICODE_CYRILLIC_SMALL_A && *character <= UNICODE_CYRILLIC_SMALL_YA) {
		u16 capital = *character - UNICODE_CYRILLIC_SMALL_A + UNICODE_CYRILLIC_CAPITAL_A;

		if (hd44780_rom_code(charset, capital) >= 0) {
			*character = capital;
			return HD44780_LOSS_ACCENT;
		}
	}

	family = unicode_simplify(unicode_accented, ARRAY_SIZE(unicode_accented), character) ?:
		 unicode_simplify(unicode_similar, ARRAY_SIZE(unicode_similar), character) ?:
		 unicode_simplify(unicode_kana, ARRAY_SIZE(unicode_kana), character);
	if (family)
		return family->loss;

	*character = '?';
	return HD44780_LOSS_ALL;
}

u8 hd44780_stand_in(enum hd44780_charset charset, u16 character, enum hd44780_loss *loss)
{
	int code;

	*loss = HD44780_LOSS_NONE;
	while ((code = hd44780_rom_code(charset, character)) < 0) {
		enum hd44780_loss step = unicode_step(charset, &character);

		*loss = max(*loss, step);
	}
	return code;
}

bool hd44780_is_zero_width(u32 character)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(unicode_zero_width); i++)
		if (character <= unicode_zero_width[i][1])
			return character >= unicode_zero_width[i][0];
	return false;
}

static u16 unicode_add_mark(u16 base, u16 mark)
{
	int i, at;

	for (i = 0; i < ARRAY_SIZE(unicode_accented); i++) {
		if (unicode_accented[i].mark != mark)
			continue;
		for (at = 0; at < unicode_accented[i].count; at++)
			if (unicode_accented[i].plain[at] == base)
				return unicode_accented[i].characters[at];
	}
	return 0;
}

u16 hd44780_compose(u16 base, u16 mark)
{
	if (mark == UNICODE_DIALYTIKA_TONOS)
		return unicode_add_mark(unicode_add_mark(base, UNICODE_DIAERESIS), UNICODE_ACUTE);
	return unicode_add_mark(base, mark);
}

u16 hd44780_split_voicing(u16 *character)
{
	const struct unicode_family *family;
	u16 mark = *character;

	if (mark < UNICODE_COMBINING_VOICED)
		return 0;
	if (mark <= UNICODE_COMBINING_SEMI_VOICED) {
		*character = 0;
		return mark == UNICODE_COMBINING_VOICED ? UNICODE_VOICED : UNICODE_SEMI_VOICED;
	}
	family = unicode_simplify(unicode_kana, ARRAY_SIZE(unicode_kana), character);
	return family ? family->mark : 0;
}
