using System.IO.Compression;
using System.Text;
using WindWeibull.Errors;
using WindWeibull.Formats.Settings;
using WindWeibull.Series;
using static WindWeibull.Tests.Support;

namespace WindWeibull.Tests;

public class FileKindTests
{
    private const string Rows = "2021-03-01 00:00,4\n2021-03-01 01:00,5\n2021-03-01 02:00,6\n";

    [Theory]
    [InlineData("7z\u00BC\u00AF\u0027\u001C\0\u0004", "7z")]
    [InlineData("BZh91AY&SY", "bzip2")]
    [InlineData("%PDF-1.7\n1 0 obj\n", "PDF")]
    [InlineData("SQLite format 3\0", "SQLite")]
    [InlineData("\0\u0001\0\0Standard ACE DB\0", "Access")]
    [InlineData("MATLAB 5.0 MAT-file, Platform", "writetable")]
    [InlineData("\u0080\u0004\u0095\0\0\0\0", "pickle")]
    [InlineData("GRIB\0\0\0\u0002\0\0", "GRIB")]
    [InlineData("\u0001\r\r\n001\r\r\nISMD01 EDZW 010000\r\r\nBUFR\0\u0001\0\u0004\0", "BUFR")]
    [InlineData("\u0089HDF\r\n\u001A\n\0\0\0\0", "HDF5")]
    [InlineData("\"TOB1\",\"Mast\",\"CR1000\"\r\n", "CardConvert")]
    [InlineData("version https://git-lfs.github.com/spec/v1\nsize 12\n", "git lfs pull")]
    [InlineData("\n<!DOCTYPE html>\n<html><body>404</body></html>", "HTML")]
    [InlineData("<?xml version=\"1.0\"?>\n<data/>", "XML")]
    [InlineData("<Objs Version=\"1.1.0.1\"></Objs>", "Import-Clixml")]
    [InlineData("site: Hill\nspeeds:\n  - 4.5\n  - 5.5\n  - 6.5\n", "YAML")]
    public void A_kind_that_is_not_read_is_named(string content, string says)
    {
        byte[] bytes = Encoding.Latin1.GetBytes(content);
        Assert.Contains(says, Refused(ErrorId.UnsupportedFormat, () => InFile(bytes, path => Import(path))).Message);
    }

    [Theory]
    [InlineData("xl/workbook.bin", ".xlsb")]
    [InlineData("word/document.xml", "Word")]
    [InlineData("Index/Document.iwa", "Numbers")]
    [InlineData("speeds.npy", "NumPy")]
    public void A_document_that_is_a_zip_inside_is_named(string entry, string says)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            zip.CreateEntry(entry);
        }

        WindException failure = Refused(ErrorId.UnsupportedFormat, () => InFile(bytes.ToArray(), path => Import(path)));
        Assert.Contains(says, failure.Message);
    }

    [Theory]
    [InlineData("<html><body><pre>\ntime,speed\n" + Rows + "</pre></body></html>\n")]
    [InlineData("---\nsite:\n  name: Hill\n---\ntime,speed\n" + Rows)]
    [InlineData("GRIB extract\ntime,speed\n" + Rows)]
    [InlineData("BM mast\ntime,speed\n" + Rows)]
    public void A_table_that_starts_like_another_kind_is_read(string text) =>
        Assert.Equal(5, Read(text).Single().MeanSpeed);

    [Theory]
    [InlineData("932", "日時", "平均風速(m/s)")]
    [InlineData("936", "时间", "风速")]
    [InlineData("950", "時間", "風速")]
    [InlineData("949", "일시", "풍속(m/s)")]
    [InlineData("1250", "Czas", "Prędkość wiatru")]
    [InlineData("1251", "Дата", "Скорость ветра")]
    [InlineData("1253", "Ημερομηνία", "Ταχύτητα ανέμου")]
    [InlineData("1254", "Tarih", "Rüzgar Hızı")]
    [InlineData("1255", "תאריך", "מהירות הרוח")]
    [InlineData("1256", "التاريخ", "سرعة الرياح")]
    [InlineData("874", "วันที่", "ความเร็วลม")]
    [InlineData("1252", "Période", "Velocità del vento à 10 m")]
    [InlineData("1252", "Time °", "Speed spécial Ærø")]
    public void A_code_page_is_known_by_its_words(string page, string time, string speed)
    {
        byte[] content = EncodingNames.Find(page).GetBytes($"{time},{speed}\n{Rows}");
        WindSeries series = InFile(content, path => Import(path)).Single();
        Assert.Equal((speed, 5), (series.Sensor, series.MeanSpeed));
    }
}
