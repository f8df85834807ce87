// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file knows how characters are related: which letter and mark make up an accented
 * letter, and which plainer character may stand in for another. A stand-in is found by making
 * a character plainer, step by step, until the ROM has it.
 */

#include "charset.h"

#define UNICODE_FULL_WIDTH_FIRST	0xff01
#define UNICODE_FULL_WIDTH_LAST		0xff5e
#define UNICODE_HIRAGANA_FIRST		0x3041
#define UNICODE_HIRAGANA_LAST		0x3096
#define UNICODE_TO_KATAKANA		0x60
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
 * struct unicode_family - a list of characters, each with a plainer replacement
 * @mark: Adding this mark to a replacement gives the character. It is 0 if no mark does.
 * @loss: The reader loses this much when a replacement is shown.
 * @characters: The characters are in Unicode order, for bsearch().
 * @plain: Each of @characters has its replacement at the same index here.
 * @count: The family has this many characters.
 *
 * A replacement may have a replacement of its own, but no such chain may form a loop.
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

/* These are the Latin, Greek and Cyrillic letters that Unicode decomposes, listed by mark. */
static const struct unicode_family unicode_accented[] = {
	/* The dot below comes first, so that a letter with two marks loses the dot first. */
	UNICODE_FAMILY(0x0323, HD44780_LOSS_ACCENT,
		       L"ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉẒ",
		       L"BbDdHhKkLlMmNnRrSsTtVvWwZ"),
	UNICODE_FAMILY(0x0323, HD44780_LOSS_ACCENT,
		       L"ẓẠạẬậẶặẸẹỆệỊịỌọỘộỢợỤụỰựỴỵ",
		       L"zAaÂâĂăEeÊêIiOoÔôƠơUuƯưYy"),
	/* Grave */
	UNICODE_FAMILY(0x0300, HD44780_LOSS_ACCENT,
		       L"ÀÈÌÒÙàèìòùǛǜǸǹЀЍѐѝḔḕṐṑẀẁẦầẰ",
		       L"AEIOUaeiouÜüNnЕИеиĒēŌōWwÂâĂ"),
	UNICODE_FAMILY(0x0300, HD44780_LOSS_ACCENT,
		       L"ằỀềỒồỜờỪừỲỳἂἃἊἋἒἓἚἛἢἣἪἫἲἳἺἻ",
		       L"ăÊêÔôƠơƯưYyἀἁἈἉἐἑἘἙἠἡἨἩἰἱἸἹ"),
	UNICODE_FAMILY(0x0300, HD44780_LOSS_ACCENT,
		       L"ὂὃὊὋὒὓὛὢὣὪὫὰὲὴὶὸὺὼᾺῈῊῒῚῢῪῸῺ",
		       L"ὀὁὈὉὐὑὙὠὡὨὩαεηιουωΑΕΗϊΙϋΥΟΩ"),
	/* Acute */
	UNICODE_FAMILY(0x0301, HD44780_LOSS_ACCENT,
		       L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹ",
		       L"AEIOUYaeiouyCcLlNnRrSsZ"),
	UNICODE_FAMILY(0x0301, HD44780_LOSS_ACCENT,
		       L"źǗǘǴǵǺǻǼǽǾǿΆΈΉΊΌΎΏΐάέήί",
		       L"zÜüGgÅåÆæØøΑΕΗΙΟΥΩϊαεηι"),
	UNICODE_FAMILY(0x0301, HD44780_LOSS_ACCENT,
		       L"ΰόύώϓЃЌѓќḈḉḖḗḮḯḰḱḾḿṌṍṒṓ",
		       L"ϋουωϒГКгкÇçĒēÏïKkMmÕõŌō"),
	UNICODE_FAMILY(0x0301, HD44780_LOSS_ACCENT,
		       L"ṔṕṸṹẂẃẤấẮắẾếỐốỚớỨứἄἅἌἍἔ",
		       L"PpŨũWwÂâĂăÊêÔôƠơƯưἀἁἈἉἐ"),
	UNICODE_FAMILY(0x0301, HD44780_LOSS_ACCENT,
		       L"ἕἜἝἤἥἬἭἴἵἼἽὄὅὌὍὔὕὝὤὥὬὭ",
		       L"ἑἘἙἠἡἨἩἰἱἸἹὀὁὈὉὐὑὙὠὡὨὩ"),
	/* Circumflex */
	UNICODE_FAMILY(0x0302, HD44780_LOSS_ACCENT,
		       L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥ",
		       L"AEIOUaeiouCcGgHh"),
	UNICODE_FAMILY(0x0302, HD44780_LOSS_ACCENT,
		       L"ĴĵŜŝŴŵŶŷẐẑẬậỆệỘộ",
		       L"JjSsWwYyZzẠạẸẹỌọ"),
	/* Tilde */
	UNICODE_FAMILY(0x0303, HD44780_LOSS_ACCENT,
		       L"ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ",
		       L"ANOanoIiUuVvÂâĂăEeÊêÔôƠơƯưYy"),
	/* Macron */
	UNICODE_FAMILY(0x0304, HD44780_LOSS_ACCENT,
		       L"ĀāĒēĪīŌōŪūǕǖǞǟǠǡǢǣǬǭȪȫ",
		       L"AaEeIiOoUuÜüÄäȦȧÆæǪǫÖö"),
	UNICODE_FAMILY(0x0304, HD44780_LOSS_ACCENT,
		       L"ȬȭȰȱȲȳӢӣӮӯḠḡḸḹṜṝᾱᾹῑῙῡῩ",
		       L"ÕõȮȯYyИиУуGgḶḷṚṛαΑιΙυΥ"),
	/* Breve */
	UNICODE_FAMILY(0x0306, HD44780_LOSS_ACCENT,
		       L"ĂăĔĕĞğĬĭŎŏŬŭЎЙйў",
		       L"AaEeGgIiOoUuУИиу"),
	UNICODE_FAMILY(0x0306, HD44780_LOSS_ACCENT,
		       L"ӁӂӐӑӖӗḜḝẶặᾰᾸῐῘῠῨ",
		       L"ЖжАаЕеȨȩẠạαΑιΙυΥ"),
	/* Dot above */
	UNICODE_FAMILY(0x0307, HD44780_LOSS_ACCENT,
		       L"ĊċĖėĠġİŻżȦȧȮȯḂḃḊḋḞḟḢḣṀṁ",
		       L"CcEeGgIZzAaOoBbDdFfHhMm"),
	UNICODE_FAMILY(0x0307, HD44780_LOSS_ACCENT,
		       L"ṄṅṖṗṘṙṠṡṤṥṦṧṨṩṪṫẆẇẊẋẎẏẛ",
		       L"NnPpRrSsŚśŠšṢṣTtWwXxYyſ"),
	/* Diaeresis */
	UNICODE_FAMILY(0x0308, HD44780_LOSS_ACCENT,
		       L"ÄËÏÖÜäëïöüÿŸΪΫϊϋϔЁЇёїӒӓӚӛӜӝ",
		       L"AEIOUaeiouyYΙΥιυϒЕІеіАаӘәЖж"),
	UNICODE_FAMILY(0x0308, HD44780_LOSS_ACCENT,
		       L"ӞӟӤӥӦӧӪӫӬӭӰӱӴӵӸӹḦḧṎṏṺṻẄẅẌẍẗ",
		       L"ЗзИиОоӨөЭэУуЧчЫыHhÕõŪūWwXxt"),
	/* Hook above */
	UNICODE_FAMILY(0x0309, HD44780_LOSS_ACCENT,
		       L"ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ",
		       L"AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy"),
	/* Ring above */
	UNICODE_FAMILY(0x030a, HD44780_LOSS_ACCENT,
		       L"ÅåŮůẘẙ",
		       L"AaUuwy"),
	/* Double acute */
	UNICODE_FAMILY(0x030b, HD44780_LOSS_ACCENT,
		       L"ŐőŰűӲӳ",
		       L"OoUuУу"),
	/* Caron */
	UNICODE_FAMILY(0x030c, HD44780_LOSS_ACCENT,
		       L"ČčĎďĚěĽľŇňŘřŠšŤťŽžǍ",
		       L"CcDdEeLlNnRrSsTtZzA"),
	UNICODE_FAMILY(0x030c, HD44780_LOSS_ACCENT,
		       L"ǎǏǐǑǒǓǔǙǚǦǧǨǩǮǯǰȞȟ",
		       L"aIiOoUuÜüGgKkƷʒjHh"),
	/* Double grave */
	UNICODE_FAMILY(0x030f, HD44780_LOSS_ACCENT,
		       L"ȀȁȄȅȈȉȌȍȐȑȔȕѶѷ",
		       L"AaEeIiOoRrUuѴѵ"),
	/* Inverted breve */
	UNICODE_FAMILY(0x0311, HD44780_LOSS_ACCENT,
		       L"ȂȃȆȇȊȋȎȏȒȓȖȗ",
		       L"AaEeIiOoRrUu"),
	/* Comma above */
	UNICODE_FAMILY(0x0313, HD44780_LOSS_ACCENT,
		       L"ἀἈἐἘἠἨἰἸὀὈὐὠὨῤ",
		       L"αΑεΕηΗιΙοΟυωΩρ"),
	/* Reversed comma above */
	UNICODE_FAMILY(0x0314, HD44780_LOSS_ACCENT,
		       L"ἁἉἑἙἡἩἱἹὁὉὑὙὡὩῥῬ",
		       L"αΑεΕηΗιΙοΟυΥωΩρΡ"),
	/* Horn */
	UNICODE_FAMILY(0x031b, HD44780_LOSS_ACCENT,
		       L"ƠơƯư",
		       L"OoUu"),
	/* Diaeresis below */
	UNICODE_FAMILY(0x0324, HD44780_LOSS_ACCENT,
		       L"Ṳṳ",
		       L"Uu"),
	/* Ring below */
	UNICODE_FAMILY(0x0325, HD44780_LOSS_ACCENT,
		       L"Ḁḁ",
		       L"Aa"),
	/* Comma below */
	UNICODE_FAMILY(0x0326, HD44780_LOSS_ACCENT,
		       L"ȘșȚț",
		       L"SsTt"),
	/* Cedilla */
	UNICODE_FAMILY(0x0327, HD44780_LOSS_ACCENT,
		       L"ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩ",
		       L"CcGgKkLlNnRrSsTtEeDdHh"),
	/* Ogonek */
	UNICODE_FAMILY(0x0328, HD44780_LOSS_ACCENT,
		       L"ĄąĘęĮįŲųǪǫ",
		       L"AaEeIiUuOo"),
	/* Circumflex below */
	UNICODE_FAMILY(0x032d, HD44780_LOSS_ACCENT,
		       L"ḒḓḘḙḼḽṊṋṰṱṶṷ",
		       L"DdEeLlNnTtUu"),
	/* Breve below */
	UNICODE_FAMILY(0x032e, HD44780_LOSS_ACCENT,
		       L"Ḫḫ",
		       L"Hh"),
	/* Tilde below */
	UNICODE_FAMILY(0x0330, HD44780_LOSS_ACCENT,
		       L"ḚḛḬḭṴṵ",
		       L"EeIiUu"),
	/* Macron below */
	UNICODE_FAMILY(0x0331, HD44780_LOSS_ACCENT,
		       L"ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ",
		       L"BbDdKkLlNnRrTtZzh"),
	/* Greek perispomeni */
	UNICODE_FAMILY(0x0342, HD44780_LOSS_ACCENT,
		       L"ἆἇἎἏἦἧἮἯἶἷἾἿὖὗὟὦὧὮὯᾶῆῖῗῦῧῶ",
		       L"ἀἁἈἉἠἡἨἩἰἱἸἹὐὑὙὠὡὨὩαηιϊυϋω"),
	/* Greek ypogegrammeni */
	UNICODE_FAMILY(0x0345, HD44780_LOSS_ACCENT,
		       L"ᾀᾁᾂᾃᾄᾅᾆᾇᾈᾉᾊᾋᾌᾍᾎᾏᾐᾑᾒᾓᾔ",
		       L"ἀἁἂἃἄἅἆἇἈἉἊἋἌἍἎἏἠἡἢἣἤ"),
	UNICODE_FAMILY(0x0345, HD44780_LOSS_ACCENT,
		       L"ᾕᾖᾗᾘᾙᾚᾛᾜᾝᾞᾟᾠᾡᾢᾣᾤᾥᾦᾧᾨᾩ",
		       L"ἥἦἧἨἩἪἫἬἭἮἯὠὡὢὣὤὥὦὧὨὩ"),
	UNICODE_FAMILY(0x0345, HD44780_LOSS_ACCENT,
		       L"ᾪᾫᾬᾭᾮᾯᾲᾳᾴᾷᾼῂῃῄῇῌῲῳῴῷῼ",
		       L"ὪὫὬὭὮὯὰαάᾶΑὴηήῆΗὼωώῶΩ"),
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
	 * Cyrillic and Greek letters are replaced by shape where possible, and not by sound,
	 * because the letters around them are still shown as themselves.
	 */
	UNICODE_FAMILY(0, HD44780_LOSS_SHAPE,
		       L"ЂЄЉЊЋЏБГДЖЗИЛПУФЦЧШЩЪЫЭЮЯбгджзилпфцчшщъыэюяђєљњћџ",
		       L"hELHhU6rD*3ULnYFU4WWbb3UR6rg*3unnfu4wwbb3uRhenHhu"),
	UNICODE_FAMILY(0, HD44780_LOSS_SHAPE,
		       L"µΓΔΘΛΞΠΣΦΨΩαβγδεζηθικλμξπρςστυφχψωϕϴ\x2126∆∑",
		       L"μГDOLXПSФYOaByde3n0iкluEnpsotuфxywφΘΩΔΣ"),
	/* Polytonic Greek has some letters a second time. */
	UNICODE_FAMILY(0, HD44780_LOSS_NONE,
		       L"\x1f71\x1f73\x1f75\x1f77\x1f79\x1f7b\x1f7d\x1fbb\x1fbe",
		       L"άέήίόύώΆι"),
	UNICODE_FAMILY(0, HD44780_LOSS_NONE,
		       L"\x1fc9\x1fcb\x1fd3\x1fdb\x1fe3\x1feb\x1ff9\x1ffb",
		       L"ΈΉΐΊΰΎΌΏ"),
	/* Unicode does not decompose these letters. */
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
	/* Players and weather */
	UNICODE_FAMILY(0, HD44780_LOSS_SHAPE,
		       L"⏩⏪⏭⏮⏯⏴⏵⏹⏺☀☁☂☔☼⚡❄❅❆",
		       L"»«><▶◀▶■●*~T☂☀!*❄❄"),
	/* Blocks round to empty or full, so that a bar keeps about its length. */
	UNICODE_FAMILY(0, HD44780_LOSS_SHAPE,
		       L"▀▁▂▃▄▅▆▇█▉▊▋▌▍▎▏▐░▒▓▔▕",
		       L"#___████#████||||.#█-|"),
	UNICODE_FAMILY(0, HD44780_LOSS_SHAPE,
		       L"▖▗▘▙▚▛▜▝▞▟",
		       L"..'█\\██'/█"),
	/* Box drawing */
	UNICODE_FAMILY(0, HD44780_LOSS_SHAPE,
		       L"┌┐└┘├┤┬┴┼═║╔╗╚╝╭╮╯╰",
		       L"+++++++++=|++++++++"),
};

static int unicode_compare(const void *key, const void *character)
{
	return *(const u16 *)key - *(const u16 *)character;
}

/*
 * If one of @families has @character, replace the character with its plainer one and return
 * that family. Otherwise return NULL.
 */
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

static bool unicode_is_hiragana(u16 character)
{
	return character >= UNICODE_HIRAGANA_FIRST && character <= UNICODE_HIRAGANA_LAST;
}

/* Replace @character with one that is a step plainer, and return what is lost by that step. */
static enum hd44780_loss unicode_step(enum hd44780_charset charset, u16 *character)
{
	const struct unicode_family *family;

	if (*character >= UNICODE_FULL_WIDTH_FIRST && *character <= UNICODE_FULL_WIDTH_LAST) {
		*character -= UNICODE_FULL_WIDTH_FIRST - '!';
		return HD44780_LOSS_NONE;
	}
	if (unicode_is_hiragana(*character)) {
		*character += UNICODE_TO_KATAKANA;
		return HD44780_LOSS_SHAPE;
	}
	/* Most small Russian letters look like their capitals, and A02 has all the capitals. */
	if (*character >= UNICODE_CYRILLIC_SMALL_A && *character <= UNICODE_CYRILLIC_SMALL_YA) {
		u16 capital = *character - UNICODE_CYRILLIC_SMALL_A + UNICODE_CYRILLIC_CAPITAL_A;

		if (hd44780_rom_code(charset, capital) >= 0) {
			*character = capital;
			return HD44780_LOSS_ACCENT;
		}
	}

	family = unicode_simplify(unicode_accented, ARRAY_SIZE(unicode_accented), character);
	if (!family)
		family = unicode_simplify(unicode_similar, ARRAY_SIZE(unicode_similar), character);
	if (!family)
		family = unicode_simplify(unicode_kana, ARRAY_SIZE(unicode_kana), character);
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

u16 hd44780_nearest_letter(enum hd44780_charset charset, u16 character)
{
	for (; hd44780_rom_code(charset, character) < 0; unicode_step(charset, &character))
		if (hd44780_font_glyph(character, NULL))
			return character;
	return 0;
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
	int offset = unicode_is_hiragana(*character) ? UNICODE_TO_KATAKANA : 0;
	const struct unicode_family *family;
	u16 kana = *character + offset;

	if (kana < UNICODE_COMBINING_VOICED)
		return 0;
	if (kana <= UNICODE_COMBINING_SEMI_VOICED) {
		*character = 0;
		return kana == UNICODE_COMBINING_VOICED ? UNICODE_VOICED : UNICODE_SEMI_VOICED;
	}
	family = unicode_simplify(unicode_kana, ARRAY_SIZE(unicode_kana), &kana);
	*character = kana - offset;
	return family ? family->mark : 0;
}
