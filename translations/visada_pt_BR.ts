<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Transmitter</source>
        <translation>Transmissor</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not two numbers such as %3.</source>
        <translation>%1: &quot;%2&quot; não são dois números como %3.</translation>
    </message>
    <message>
        <source>%1: it has no sheet &quot;%2&quot; with coordinates.</source>
        <translation>%1: não há planilha &quot;%2&quot; com coordenadas.</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Locais</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitude</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitude</translation>
    </message>
    <message>
        <source>Ground altitude</source>
        <translation>Cota do solo</translation>
    </message>
    <message>
        <source>Tower height</source>
        <translation>Altura da torre</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Enlaces</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Enlace</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distância</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>Frequência mínima</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>Frequência máxima</translation>
    </message>
    <message>
        <source>Pol.</source>
        <translation>Pol.</translation>
    </message>
    <message>
        <source>--as-written reads the file with no correction.</source>
        <translation>--as-written lê o arquivo sem nenhuma correção.</translation>
    </message>
    <message>
        <source>--near and --band-mhz apply to ANATEL&apos;s licences only; the whole file is read.</source>
        <translation>--near e --band-mhz valem só para as licenças da ANATEL; o arquivo é lido inteiro.</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lições</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Chave</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Exercícios</translation>
    </message>
    <message>
        <source>--set: &quot;%1&quot; is not a control&apos;s name, = and a number.</source>
        <translation>--set: &quot;%1&quot; não é o nome de um controle, = e um número.</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>Não é possível gravar a saída.</translation>
    </message>
    <message>
        <source>it is missing.</source>
        <translation>não foi informado.</translation>
    </message>
    <message>
        <source>Visada, a workstation for radio planning.</source>
        <translation>Visada, uma estação de trabalho para planejamento de rádio.</translation>
    </message>
    <message>
        <source>Prints one JSON object in place of tables.</source>
        <translation>Imprime um objeto JSON em vez de tabelas.</translation>
    </message>
    <message>
        <source>A terrain file or folder, in place of the project&apos;s; it may repeat.</source>
        <translation>Um arquivo ou pasta de relevo, no lugar do relevo do projeto; pode ser repetido.</translation>
    </message>
    <message>
        <source>Polygons, a CSV table of their populations, or a population raster; it may repeat.</source>
        <translation>Polígonos, uma tabela CSV com suas populações ou um raster de população; pode repetir.</translation>
    </message>
    <message>
        <source>The language: en or pt_BR.</source>
        <translation>O idioma: en ou pt_BR.</translation>
    </message>
    <message>
        <source>How many threads to use; 0 for one on each core.</source>
        <translation>Quantas threads usar; 0 para uma por núcleo.</translation>
    </message>
    <message>
        <source>--help lists the commands and their options.</source>
        <translation>--help lista os comandos e suas opções.</translation>
    </message>
    <message>
        <source>A .visada project.</source>
        <translation>Um projeto .visada.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not I/N, with I from 1 to N and N at most 10000.</source>
        <translation>&quot;%1&quot; não é I/N, com I de 1 a N e N até 10000.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>&quot;%1&quot; não é um número.</translation>
    </message>
    <message>
        <source>A link, by its name or id.</source>
        <translation>Um enlace, pelo nome ou id.</translation>
    </message>
    <message>
        <source>Writes the report to this file.</source>
        <translation>Grava o relatório neste arquivo.</translation>
    </message>
    <message>
        <source>Computes a project&apos;s links and routes.</source>
        <translation>Calcula os enlaces e as rotas de um projeto.</translation>
    </message>
    <message>
        <source>Gives every figure with its formula, values and Recommendation.</source>
        <translation>Dá cada resultado com sua fórmula, seus valores e sua Recomendação.</translation>
    </message>
    <message>
        <source>Writes the ANATEL-style forms and the site documents.</source>
        <translation>Grava os formulários no estilo da ANATEL e os documentos de campo.</translation>
    </message>
    <message>
        <source>The folder to write to.</source>
        <translation>A pasta onde gravar.</translation>
    </message>
    <message>
        <source>Runs a step of automatic design.</source>
        <translation>Executa uma etapa do projeto automático.</translation>
    </message>
    <message>
        <source>What to work out.</source>
        <translation>O que calcular.</translation>
    </message>
    <message>
        <source>A station, by its name or id.</source>
        <translation>Uma estação, pelo nome ou id.</translation>
    </message>
    <message>
        <source>A TV or FM station, a network or a regrouping, by its name or id.</source>
        <translation>Uma estação de TV ou FM, uma rede ou um reagrupamento, pelo nome ou id.</translation>
    </message>
    <message>
        <source>Which proposal to take, from 1.</source>
        <translation>Qual proposta adotar, a partir de 1.</translation>
    </message>
    <message>
        <source>Saves the project with the proposal accepted.</source>
        <translation>Salva o projeto com a proposta aceita.</translation>
    </message>
    <message>
        <source>Compares a link across bands and values of k.</source>
        <translation>Compara um enlace em várias faixas e valores de k.</translation>
    </message>
    <message>
        <source>Computes the geometry and clearance of one path.</source>
        <translation>Calcula a geometria e a folga de um percurso.</translation>
    </message>
    <message>
        <source>A place: LAT,LON or degrees, minutes and seconds.</source>
        <translation>Um local: LAT,LON ou graus, minutos e segundos.</translation>
    </message>
    <message>
        <source>Antenna above ground</source>
        <translation>Antena acima do solo</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequência</translation>
    </message>
    <message>
        <source>Earth radius factor k</source>
        <translation>Fator k do raio terrestre</translation>
    </message>
    <message>
        <source>Share of F1 to clear</source>
        <translation>Fração de F1 a liberar</translation>
    </message>
    <message>
        <source>A profile in CSV, in place of the terrain.</source>
        <translation>Um perfil em CSV, no lugar do relevo.</translation>
    </message>
    <message>
        <source>Writes the profile to this CSV file.</source>
        <translation>Grava o perfil neste arquivo CSV.</translation>
    </message>
    <message>
        <source>Computes the coverage of one transmitter.</source>
        <translation>Calcula a cobertura de um transmissor.</translation>
    </message>
    <message>
        <source>A .tif, .kmz, .gpkg, .geojson, .png or .pdf file; it may repeat.</source>
        <translation>Um arquivo .tif, .kmz, .gpkg, .geojson, .png ou .pdf; pode repetir.</translation>
    </message>
    <message>
        <source>The level of a contour line; it may repeat.</source>
        <translation>O nível de um contorno; pode repetir.</translation>
    </message>
    <message>
        <source>Computes a project&apos;s links, studies and coverage layers.</source>
        <translation>Calcula os enlaces, os estudos e as camadas de cobertura de um projeto.</translation>
    </message>
    <message>
        <source>Gives the full working of a scenario&apos;s event. May repeat.</source>
        <translation>Mostra o cálculo completo de um evento do cenário. Pode se repetir.</translation>
    </message>
    <message>
        <source>Only this study, station or layer, by its name or id, or &quot;links&quot;.</source>
        <translation>Só este estudo, estação ou camada, pelo nome ou id, ou &quot;links&quot;.</translation>
    </message>
    <message>
        <source>The format of each study&apos;s results in that folder; it may repeat.</source>
        <translation>O formato dos resultados de cada estudo nessa pasta; pode se repetir.</translation>
    </message>
    <message>
        <source>Writes every plot into that folder, in this format.</source>
        <translation>Grava todos os gráficos nessa pasta, neste formato.</translation>
    </message>
    <message>
        <source>Does share I of N of the work, and resumes where it stopped.</source>
        <translation>Faz a parte I de N do trabalho e retoma de onde parou.</translation>
    </message>
    <message>
        <source>Puts the shards&apos; work together, and gives the results.</source>
        <translation>Junta o trabalho das partes e dá os resultados.</translation>
    </message>
    <message>
        <source>The folder that the shards share; by default shards/ in that of --out.</source>
        <translation>A pasta comum às partes; por padrão, shards/ dentro da de --out.</translation>
    </message>
    <message>
        <source>A raster of land cover; it may repeat.</source>
        <translation>Um raster de uso do solo; pode repetir.</translation>
    </message>
    <message>
        <source>Also works out the single path to this place; it may repeat.</source>
        <translation>Calcula também o percurso até este local; pode repetir.</translation>
    </message>
    <message>
        <source>Computes the HNMT, class and contours of a TV or FM station.</source>
        <translation>Calcula a HNMT, a classe e os contornos de uma estação de TV ou FM.</translation>
    </message>
    <message>
        <source>The HNMT of every radial, in place of the terrain&apos;s.</source>
        <translation>A HNMT de todas as radiais, em lugar da do relevo.</translation>
    </message>
    <message>
        <source>Broadcast rules</source>
        <translation>Regras de radiodifusão</translation>
    </message>
    <message>
        <source>Writes the contours to this KML file.</source>
        <translation>Grava os contornos neste arquivo KML.</translation>
    </message>
    <message>
        <source>Reads ANATEL&apos;s basic plan into a project.</source>
        <translation>Lê o plano básico da ANATEL para um projeto.</translation>
    </message>
    <message>
        <source>The plan&apos;s XML or CSV files.</source>
        <translation>Os arquivos XML ou CSV do plano.</translation>
    </message>
    <message>
        <source>The project to add to, in place of a new one.</source>
        <translation>O projeto a completar, em lugar de um novo.</translation>
    </message>
    <message>
        <source>Saves the project to this file.</source>
        <translation>Salva o projeto neste arquivo.</translation>
    </message>
    <message>
        <source>Reads an antenna pattern.</source>
        <translation>Lê um diagrama de antena.</translation>
    </message>
    <message>
        <source>MSI, NSMA, Radio Mobile, EDX, SPLAT! or a table.</source>
        <translation>MSI, NSMA, Radio Mobile, EDX, SPLAT! ou uma tabela.</translation>
    </message>
    <message>
        <source>Gives the gain at AZIMUTH,ELEVATION: clockwise, and up.</source>
        <translation>Dá o ganho em AZIMUTE,ELEVAÇÃO: no sentido horário e para cima.</translation>
    </message>
    <message>
        <source>The peak gain, in place of the file&apos;s.</source>
        <translation>O ganho máximo, no lugar do que o arquivo dá.</translation>
    </message>
    <message>
        <source>Applies no correction to a file that breaks its format.</source>
        <translation>Não aplica correção a um arquivo que foge ao seu formato.</translation>
    </message>
    <message>
        <source>Which of the file&apos;s frequencies and polarisations, from 1.</source>
        <translation>Qual das frequências e polarizações do arquivo, a partir de 1.</translation>
    </message>
    <message>
        <source>Writes it as MSI, or saves a .visada project with it.</source>
        <translation>Grava-o como MSI, ou salva um projeto .visada com ele.</translation>
    </message>
    <message>
        <source>Reads sites, links or ANATEL&apos;s licences.</source>
        <translation>Lê estações, enlaces ou licenças da ANATEL.</translation>
    </message>
    <message>
        <source>Compares the models with measured levels, and calibrates one.</source>
        <translation>Compara os modelos com níveis medidos e calibra um deles.</translation>
    </message>
    <message>
        <source>A table, a workbook, a GIS file, a GPS&apos;s log or a SPLAT! site.</source>
        <translation>Uma tabela, uma planilha, um arquivo de SIG, um registro de GPS ou uma estação do SPLAT!.</translation>
    </message>
    <message>
        <source>ROLE=COLUMN, such as lat_deg=3 or name=Torre; it may repeat.</source>
        <translation>PAPEL=COLUNA, como lat_deg=3 ou name=Torre; pode se repetir.</translation>
    </message>
    <message>
        <source>Only this sheet or layer.</source>
        <translation>Só esta planilha ou camada.</translation>
    </message>
    <message>
        <source>In place of the one that the file names.</source>
        <translation>No lugar do que o arquivo indica.</translation>
    </message>
    <message>
        <source>For UTM coordinates, in place of the file&apos;s own. S and N are the hemispheres.</source>
        <translation>Para coordenadas UTM, no lugar do fuso do arquivo. S e N são os hemisférios.</translation>
    </message>
    <message>
        <source>Only the licences around this place.</source>
        <translation>Só as licenças em torno deste ponto.</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Raio</translation>
    </message>
    <message>
        <source>Only the licences in this band, such as 5925-6425.</source>
        <translation>Só as licenças nesta faixa, como 5925-6425.</translation>
    </message>
    <message>
        <source>A .visada, .csv, .xlsx, .gpkg or .kmz file.</source>
        <translation>Um arquivo .visada, .csv, .xlsx, .gpkg ou .kmz.</translation>
    </message>
    <message>
        <source>The one that was measured.</source>
        <translation>Aquele que foi medido.</translation>
    </message>
    <message>
        <source>Writes sites, links and their results, or an antenna&apos;s pattern.</source>
        <translation>Grava estações, enlaces e seus resultados, ou o diagrama de uma antena.</translation>
    </message>
    <message>
        <source>A .csv, .xlsx, .gpkg, .kmz or .msi file; it may repeat.</source>
        <translation>Um arquivo .csv, .xlsx, .gpkg, .kmz ou .msi; pode se repetir.</translation>
    </message>
    <message>
        <source>The antenna for a .msi file, by its name or id.</source>
        <translation>A antena para um arquivo .msi, pelo nome ou id.</translation>
    </message>
    <message>
        <source>What a CSV file holds.</source>
        <translation>O que um arquivo CSV contém.</translation>
    </message>
    <message>
        <source>Shows a lesson and marks its exercises, or lists the lessons.</source>
        <translation>Mostra uma lição e corrige seus exercícios, ou lista as lições.</translation>
    </message>
    <message>
        <source>A built-in lesson&apos;s key, or a .lesson file.</source>
        <translation>A chave de uma lição embutida, ou um arquivo .lesson.</translation>
    </message>
    <message>
        <source>Sets a control, as in d=12; it may repeat.</source>
        <translation>Ajusta um controle, como em d=12; pode se repetir.</translation>
    </message>
    <message>
        <source>The answer to the next exercise; it may repeat.</source>
        <translation>A resposta do próximo exercício; pode se repetir.</translation>
    </message>
    <message>
        <source>Gives the formulas and the worked solutions.</source>
        <translation>Dá as fórmulas e as resoluções.</translation>
    </message>
    <message>
        <source>Saves a copy of the lesson&apos;s file, to edit.</source>
        <translation>Salva uma cópia do arquivo da lição, para editar.</translation>
    </message>
    <message>
        <source>Writes a class&apos;s worksheets and their answer key.</source>
        <translation>Grava as listas de exercícios de uma turma e o gabarito.</translation>
    </message>
    <message>
        <source>Keys or files of lessons; by default all the built-in ones.</source>
        <translation>Chaves ou arquivos de lições; por padrão, todas as embutidas.</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Alunos</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>The number of the first sheet, which seeds its exercises.</source>
        <translation>O número da primeira folha, que é a semente dos seus exercícios.</translation>
    </message>
    <message>
        <source>Runs one model over a table of cases.</source>
        <translation>Executa um modelo sobre uma tabela de casos.</translation>
    </message>
    <message>
        <source>A CSV file with one case in each row.</source>
        <translation>Um arquivo CSV com um caso por linha.</translation>
    </message>
    <message>
        <source>Downloads terrain tiles into the cache.</source>
        <translation>Baixa quadrículas de relevo para o cache.</translation>
    </message>
    <message>
        <source>Named by its south-west corner, such as S25W045.</source>
        <translation>Designada pelo canto sudoeste, como S25W045.</translation>
    </message>
    <message>
        <source>A mirror&apos;s address, with {tile} for the tile&apos;s name.</source>
        <translation>O endereço de um espelho, com {tile} no lugar do nome da quadrícula.</translation>
    </message>
    <message>
        <source>Prints the JSON Schema of project files.</source>
        <translation>Imprime o JSON Schema dos arquivos de projeto.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>&quot;%1&quot; não está entre as opções: %2.</translation>
    </message>
    <message>
        <source>The source has no tile %1, which is taken as open sea.</source>
        <translation>A fonte não tem %1; considera-se mar aberto.</translation>
    </message>
    <message>
        <source>A population layer; link studies do not use one.</source>
        <translation>Uma camada de população; os estudos de enlace não a usam.</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Relevo</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Falta</translation>
    </message>
    <message>
        <source>Proposal</source>
        <translation>Proposta</translation>
    </message>
    <message>
        <source>the project has no &quot;%1&quot;.</source>
        <translation>o projeto não tem &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1: the project has no link, layer, proposed station or other study.</source>
        <translation>%1: o projeto não tem enlace, camada, estação proposta nem outro estudo.</translation>
    </message>
    <message>
        <source>Pieces taken from the shards: %1. Computed here: %2.</source>
        <translation>Blocos vindos das partes: %1. Calculados aqui: %2.</translation>
    </message>
    <message>
        <source>--shard and --merge need a folder that all the shards can reach: give --out or --work.</source>
        <translation>--shard e --merge precisam de uma pasta ao alcance de todas as partes: informe --out ou --work.</translation>
    </message>
    <message>
        <source>Shard %1 is done. Pieces computed: %2. Found done: %3.</source>
        <translation>A parte %1 terminou. Blocos calculados: %2. Já prontos: %3.</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>Contornos</translation>
    </message>
    <message>
        <source>Class %1</source>
        <translation>Classe %1</translation>
    </message>
    <message>
        <source>With a typed HNMT no terrain is read, so the corrections that need it are left out.</source>
        <translation>Com a HNMT digitada o relevo não é lido, e as correções que dependem dele ficam de fora.</translation>
    </message>
    <message>
        <source>Stations imported: %1. Remarks: %2.</source>
        <translation>Estações importadas: %1. Observações: %2.</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>Uso:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Opções:</translation>
    </message>
    <message>
        <source>Positionals:</source>
        <translation>Argumentos:</translation>
    </message>
    <message>
        <source>Subcommands:</source>
        <translation>Comandos:</translation>
    </message>
    <message>
        <source>[OPTIONS]</source>
        <translation>[OPÇÕES]</translation>
    </message>
    <message>
        <source>SUBCOMMAND</source>
        <translation>COMANDO</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>OBRIGATÓRIO</translation>
    </message>
    <message>
        <source>Needs:</source>
        <translation>Requer:</translation>
    </message>
    <message>
        <source>Excludes:</source>
        <translation>Exclui:</translation>
    </message>
    <message>
        <source>NUMBER</source>
        <translation>NÚMERO</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXTO</translation>
    </message>
    <message>
        <source>Print this help message and exit</source>
        <translation>Mostra esta ajuda.</translation>
    </message>
    <message>
        <source>Display program version information and exit</source>
        <translation>Mostra a versão.</translation>
    </message>
    <message>
        <source>A subcommand is required.</source>
        <translation>É preciso indicar um comando.</translation>
    </message>
    <message>
        <source>This was not expected: %1</source>
        <translation>Isto não era esperado: %1</translation>
    </message>
    <message>
        <source>%1 is given more than once.</source>
        <translation>%1 aparece mais de uma vez.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a whole number from %3 to %4.</source>
        <translation>%1: &quot;%2&quot; não é um número inteiro de %3 a %4.</translation>
    </message>
    <message>
        <source>%1 cannot go with %2.</source>
        <translation>%1 não pode ser usado com %2.</translation>
    </message>
    <message>
        <source>%1 needs %2.</source>
        <translation>%1 requer %2.</translation>
    </message>
    <message>
        <source>Opens a built-in example.</source>
        <translation>Abre um exemplo incluído no programa.</translation>
    </message>
    <message>
        <source>Opens the lessons.</source>
        <translation>Abre as lições.</translation>
    </message>
    <message>
        <source>Add terrain</source>
        <translation>Adicionar relevo</translation>
    </message>
    <message>
        <source>%1 is %2; it must be from %3 to %4.</source>
        <translation>%1 é %2; deve estar entre %3 e %4.</translation>
    </message>
    <message>
        <source>%1 is %2; it must be greater than zero.</source>
        <translation>%1 é %2; deve ser maior que zero.</translation>
    </message>
    <message>
        <source>%1: %2 is %3 %4, outside the method&apos;s range of %5 to %6 %4.</source>
        <translation>%1: %2 é %3 %4, fora do intervalo do método, de %5 a %6 %4.</translation>
    </message>
    <message>
        <source>%1: there is no such file.</source>
        <translation>%1: o arquivo não existe.</translation>
    </message>
    <message>
        <source>%1: this is a folder, not a file.</source>
        <translation>%1: é uma pasta, não um arquivo.</translation>
    </message>
    <message>
        <source>%1: cannot be read: %2.</source>
        <translation>%1: não é possível ler: %2.</translation>
    </message>
    <message>
        <source>%1: it has a line of more than %2 MB.</source>
        <translation>%1: há uma linha de mais de %2 MB.</translation>
    </message>
    <message>
        <source>%1: the file is larger than the limit of %2 MB.</source>
        <translation>%1: o arquivo excede o limite de %2 MB.</translation>
    </message>
    <message>
        <source>line %1 has a byte that is not UTF-8, unlike the rest of the file.</source>
        <translation>a linha %1 tem um byte que não é UTF-8, ao contrário do resto do arquivo.</translation>
    </message>
    <message>
        <source>%1: cannot be written: %2.</source>
        <translation>%1: não é possível gravar: %2.</translation>
    </message>
    <message>
        <source>%1: the folder cannot be created.</source>
        <translation>%1: não é possível criar a pasta.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, linha %2: %3</translation>
    </message>
    <message>
        <source>In all, %1 rows could not be read and are left out.</source>
        <translation>Ao todo, %1 linhas não puderam ser lidas e ficaram de fora.</translation>
    </message>
    <message>
        <source>line %1 has more than %2 cells.</source>
        <translation>a linha %1 tem mais de %2 células.</translation>
    </message>
    <message>
        <source>the quotation mark on line %1 is never closed.</source>
        <translation>as aspas da linha %1 não são fechadas.</translation>
    </message>
    <message>
        <source>it has more than %1 rows.</source>
        <translation>há mais de %1 linhas.</translation>
    </message>
    <message>
        <source>the header lacks these columns: %1.</source>
        <translation>faltam estas colunas no cabeçalho: %1.</translation>
    </message>
    <message>
        <source>%1: the header has the column %2 twice.</source>
        <translation>%1: o cabeçalho tem a coluna %2 duas vezes.</translation>
    </message>
    <message>
        <source>it has %1 cells under %2 headings. With decimal commas, separate the cells by semicolons.</source>
        <translation>há %1 células sob %2 títulos. Com vírgula decimal, separe as células por ponto e vírgula.</translation>
    </message>
    <message>
        <source>%1: in &quot;%2&quot; the mark may stand for decimals or thousands. Write numbers with no thousands mark and one kind of decimal mark.</source>
        <translation>%1: em &quot;%2&quot; o separador pode ser decimal ou de milhar. Escreva os números sem separador de milhar e com um só tipo de separador decimal.</translation>
    </message>
    <message>
        <source>%1: the folder holds shards of another project, other options, another version of Visada or another number of shards. Use an empty folder.</source>
        <translation>%1: a pasta contém partes de outro projeto, de outras opções, de outra versão do Visada ou de outro número de partes. Use uma pasta vazia.</translation>
    </message>
    <message>
        <source>%1: the folder holds no shards.</source>
        <translation>%1: a pasta não contém partes de um cálculo.</translation>
    </message>
    <message>
        <source>%1: these shards have not finished: %2. Run them again, and they go on where they stopped.</source>
        <translation>%1: estas partes não terminaram: %2. Execute-as de novo, e elas continuam de onde pararam.</translation>
    </message>
    <message>
        <source>Antenna for &quot;%1&quot;</source>
        <translation>Antena para &quot;%1&quot;</translation>
    </message>
    <message>
        <source>There are no population figures for this area, so the results are areas only.</source>
        <translation>Não há dados de população para esta área; os resultados são apenas áreas.</translation>
    </message>
    <message>
        <source>Neither the project nor the catalogue has an antenna for %1 MHz.</source>
        <translation>Nem o projeto nem o catálogo tem antena para %1 MHz.</translation>
    </message>
    <message>
        <source>Antennas, the best first</source>
        <translation>Antenas, da melhor para a pior</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antena</translation>
    </message>
    <message>
        <source>Azimuth</source>
        <translation>Azimute</translation>
    </message>
    <message>
        <source>Greatest ERP</source>
        <translation>ERP máxima</translation>
    </message>
    <message>
        <source>Area covered</source>
        <translation>Área coberta</translation>
    </message>
    <message>
        <source>People covered</source>
        <translation>Pessoas cobertas</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Parecer</translation>
    </message>
    <message>
        <source>%1 at %2°: %3</source>
        <translation>%1 a %2°: %3</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Como está</translation>
    </message>
    <message>
        <source>The rules &quot;%1&quot; have no contour for %2 on channel %3.</source>
        <translation>As regras &quot;%1&quot; não têm contorno para %2 no canal %3.</translation>
    </message>
    <message>
        <source>co-channel</source>
        <translation>cocanal</translation>
    </message>
    <message>
        <source>adjacent (%1)</source>
        <translation>adjacente (%1)</translation>
    </message>
    <message>
        <source>taboo (%1)</source>
        <translation>tabu (%1)</translation>
    </message>
    <message>
        <source>Channel %1 is kept for %2.</source>
        <translation>O canal %1 é reservado para %2.</translation>
    </message>
    <message>
        <source>%1 of ITU-R P.1546 at %2 MHz, for %3 kW</source>
        <translation>%1 da ITU-R P.1546 em %2 MHz, para %3 kW</translation>
    </message>
    <message>
        <source>Distance (km)</source>
        <translation>Distância (km)</translation>
    </message>
    <message>
        <source>Field strength</source>
        <translation>Intensidade de campo</translation>
    </message>
    <message>
        <source>The coverage duty is not checked: it needs the station&apos;s municipality, and its urban census tracts near the station.</source>
        <translation>A obrigação de cobertura não foi verificada: ela precisa do município da estação e dos seus setores censitários urbanos perto da estação.</translation>
    </message>
    <message>
        <source>Line loss</source>
        <translation>Perda na linha</translation>
    </message>
    <message>
        <source>Line efficiency</source>
        <translation>Eficiência da linha</translation>
    </message>
    <message>
        <source>On its lowest radial. Each radial has the ERP that reaches the class&apos;s distance.</source>
        <translation>Na radial mais baixa. Cada radial tem a ERP que alcança a distância da classe.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Estação</translation>
    </message>
    <message>
        <source>The centre of channel %1, %2.</source>
        <translation>O centro do canal %1, %2.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>The smallest whose distance holds the longest radial.</source>
        <translation>A menor cuja distância contém a radial mais longa.</translation>
    </message>
    <message>
        <source>Longest radial</source>
        <translation>Radial mais longa</translation>
    </message>
    <message>
        <source>Where %1 falls to %2 dBµV/m.</source>
        <translation>Onde %1 cai a %2 dBµV/m.</translation>
    </message>
    <message>
        <source>Protected area</source>
        <translation>Área protegida</translation>
    </message>
    <message>
        <source>From %1 radials, under &quot;%2&quot;.</source>
        <translation>De %1 radiais, conforme &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The rules&apos; least reference antenna.</source>
        <translation>A menor antena de referência das regras.</translation>
    </message>
    <message>
        <source>Antenna above sea</source>
        <translation>Altitude da antena</translation>
    </message>
    <message>
        <source>Mean HNMT</source>
        <translation>HNMT média</translation>
    </message>
    <message>
        <source>The antenna&apos;s height over the mean terrain from 3 to 15 km.</source>
        <translation>A altura da antena sobre o nível médio do terreno de 3 a 15 km.</translation>
    </message>
    <message>
        <source>Class ERP at the mean HNMT</source>
        <translation>ERP da classe na HNMT média</translation>
    </message>
    <message>
        <source>It keeps the %1 km of class %2; E is the field of 1 kW there.</source>
        <translation>Mantém os %1 km da classe %2; E é o campo de 1 kW ali.</translation>
    </message>
    <message>
        <source>Protected</source>
        <translation>Protegido</translation>
    </message>
    <message>
        <source>Interfering</source>
        <translation>Interferente</translation>
    </message>
    <message>
        <source>Interfering, adjacent</source>
        <translation>Interferente, adjacente</translation>
    </message>
    <message>
        <source>Contour %1</source>
        <translation>Contorno %1</translation>
    </message>
    <message>
        <source>Radials</source>
        <translation>Radiais</translation>
    </message>
    <message>
        <source>ERP</source>
        <translation>ERP</translation>
    </message>
    <message>
        <source>Class ERP</source>
        <translation>ERP da classe</translation>
    </message>
    <message>
        <source>An HNMT below 10 m is taken as 10 m. The class ERP reaches the class&apos;s distance on that radial.</source>
        <translation>Uma HNMT menor que 10 m conta como 10 m. A ERP da classe alcança a distância da classe naquela radial.</translation>
    </message>
    <message>
        <source>Protection ends</source>
        <translation>Fim da proteção</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Polar</source>
        <translation>Polar</translation>
    </message>
    <message>
        <source>Radials shorter than 15 km use their HNMT. P.1546&apos;s own heights, which these rules name for them, would move the contour by up to %1 km.</source>
        <translation>As radiais com menos de 15 km usam a HNMT. As alturas da própria P.1546, que estas regras indicam para elas, moveriam o contorno em até %1 km.</translation>
    </message>
    <message>
        <source>The contour &quot;%1&quot; is not reached within the 1000 km of the curves.</source>
        <translation>O contorno &quot;%1&quot; não é alcançado nos 1000 km das curvas.</translation>
    </message>
    <message>
        <source>For want of terrain, some radials of the contour &quot;%1&quot; are not corrected.</source>
        <translation>Por falta de relevo, algumas radiais do contorno &quot;%1&quot; não foram corrigidas.</translation>
    </message>
    <message>
        <source>The contour passes the %1 km of class %2, the highest.</source>
        <translation>O contorno ultrapassa os %1 km da classe %2, a mais alta.</translation>
    </message>
    <message>
        <source>The contour passes the %1 km of class %2, the highest, and protection ends there.</source>
        <translation>O contorno passa dos %1 km da classe %2, a maior, e a proteção termina ali.</translation>
    </message>
    <message>
        <source>%1: an effective height above 3000 m was taken as 3000 m.</source>
        <translation>%1: uma altura efetiva acima de 3000 m foi tomada como 3000 m.</translation>
    </message>
    <message>
        <source>The rules &quot;%1&quot; have no class &quot;%2&quot; on channel %3.</source>
        <translation>As regras &quot;%1&quot; não têm a classe &quot;%2&quot; no canal %3.</translation>
    </message>
    <message>
        <source>The rules &quot;%1&quot; take this service&apos;s level or classes from other rules.</source>
        <translation>As regras &quot;%1&quot; tomam de outras regras o nível ou as classes deste serviço.</translation>
    </message>
    <message>
        <source>Made on illustrative terrain: not for construction or filing.</source>
        <translation>Feito sobre relevo ilustrativo: não serve para construção nem licenciamento.</translation>
    </message>
    <message>
        <source>ERP limits</source>
        <translation>Limitações de ERP</translation>
    </message>
    <message>
        <source>From</source>
        <translation>A partir de</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Até</translation>
    </message>
    <message>
        <source>Below the present ERP</source>
        <translation>Abaixo da ERP atual</translation>
    </message>
    <message>
        <source>They clear the test points, and the victims&apos; contours between them.</source>
        <translation>Elas resolvem os pontos de teste e, entre eles, os contornos das vítimas.</translation>
    </message>
    <message>
        <source>ERP limits for &quot;%1&quot;</source>
        <translation>Limitações de ERP para &quot;%1&quot;</translation>
    </message>
    <message>
        <source>With its present antenna the station keeps these limits only at %1 dB less power.</source>
        <translation>Com a antena atual, a estação só cumpre estas limitações com %1 dB a menos de potência.</translation>
    </message>
    <message>
        <source>The station harms no other at any test point, so it needs no further limits.</source>
        <translation>A estação não prejudica outra em nenhum ponto de teste e não precisa de mais limitações.</translation>
    </message>
    <message>
        <source>With these limits: %1</source>
        <translation>Com estas limitações: %1</translation>
    </message>
    <message>
        <source>Limits do not settle this. %1</source>
        <translation>Limitações não resolvem isto. %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands inside the protected contour of &quot;%2&quot;, on the same channel.</source>
        <translation>&quot;%1&quot; fica dentro do contorno protegido de &quot;%2&quot;, no mesmo canal.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are adjacent in one municipality, but more than %3 km apart.</source>
        <translation>&quot;%1&quot; e &quot;%2&quot; são adjacentes no mesmo município, mas distam mais de %3 km.</translation>
    </message>
    <message>
        <source>Above the limit</source>
        <translation>Acima do limite</translation>
    </message>
    <message>
        <source>The limit is the field that the replaced station gives here.</source>
        <translation>O limite é o campo que a estação substituída produz aqui.</translation>
    </message>
    <message>
        <source>Interfering field</source>
        <translation>Campo interferente</translation>
    </message>
    <message>
        <source>In town the wanted field is read from the curves.</source>
        <translation>Na cidade, o campo desejado é lido nas curvas.</translation>
    </message>
    <message>
        <source>On the contour the wanted field is the protected level.</source>
        <translation>No contorno, o campo desejado é o nível protegido.</translation>
    </message>
    <message>
        <source>ERP on this azimuth</source>
        <translation>ERP neste azimute</translation>
    </message>
    <message>
        <source>The ERP that reaches the class&apos;s distance at an HNMT of %1 m.</source>
        <translation>A ERP que alcança a distância da classe com HNMT de %1 m.</translation>
    </message>
    <message>
        <source>The peak ERP less the pattern, within any limit.</source>
        <translation>A ERP máxima menos o diagrama, dentro das limitações.</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>De %1</translation>
    </message>
    <message>
        <source>Azimuth (true)</source>
        <translation>Azimute (verdadeiro)</translation>
    </message>
    <message>
        <source>%1 into %2</source>
        <translation>%1 sobre %2</translation>
    </message>
    <message>
        <source>Known only by class, these stations get far more than its ERP on low radials: %1. Type real ERPs where you have them.</source>
        <translation>Conhecidas só pela classe, estas estações recebem muito mais que a ERP dela nas radiais baixas: %1. Digite as ERPs reais que tiver.</translation>
    </message>
    <message>
        <source>The interference of &quot;%1&quot; is left out of the map. %2</source>
        <translation>A interferência de &quot;%1&quot; ficou fora do mapa. %2</translation>
    </message>
    <message>
        <source>The ERP of &quot;%1&quot; is that for an assumed HNMT. %2</source>
        <translation>A ERP de &quot;%1&quot; é a de uma HNMT suposta. %2</translation>
    </message>
    <message>
        <source>A neighbour is left out. %1</source>
        <translation>Uma vizinha ficou de fora. %1</translation>
    </message>
    <message>
        <source>The map holds the %1 worst interferers, and leaves out %2 weaker ones.</source>
        <translation>O mapa tem as %1 piores interferentes e deixa de fora %2 mais fracas.</translation>
    </message>
    <message>
        <source>From thermal noise alone.</source>
        <translation>Só do ruído térmico.</translation>
    </message>
    <message>
        <source>%1, %2 % of time (%3 % for interferers), receiver at %4 m</source>
        <translation>%1, %2 % do tempo (%3 % para interferentes), receptor a %4 m</translation>
    </message>
    <message>
        <source>%1, receiver at %2 m</source>
        <translation>%1, receptor a %2 m</translation>
    </message>
    <message>
        <source>New station</source>
        <translation>Nova estação</translation>
    </message>
    <message>
        <source>Some of the terrain under the radials of &quot;%1&quot; is filled in or taken as sea.</source>
        <translation>Parte do relevo sob as radiais de &quot;%1&quot; foi preenchida ou tomada como mar.</translation>
    </message>
    <message>
        <source>%1: the antenna &quot;%2&quot; is not made for %3 MHz.</source>
        <translation>%1: a antena &quot;%2&quot; não é feita para %3 MHz.</translation>
    </message>
    <message>
        <source>The longest radial of &quot;%1&quot; ends over the sea or abroad, and does not count for its class.</source>
        <translation>A radial mais longa de &quot;%1&quot; termina no mar ou no exterior e não conta para a classe.</translation>
    </message>
    <message>
        <source>Terrain is missing in tile %1. Add or download it, or mark it as sea.</source>
        <translation>Falta o relevo da quadrícula %1. Adicione-a, baixe-a ou marque-a como mar.</translation>
    </message>
    <message>
        <source>too near</source>
        <translation>perto demais</translation>
    </message>
    <message>
        <source>Channels, the best first</source>
        <translation>Canais, do melhor para o pior</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Worst caused</source>
        <translation>Pior causada</translation>
    </message>
    <message>
        <source>Victim</source>
        <translation>Vítima</translation>
    </message>
    <message>
        <source>Worst suffered</source>
        <translation>Pior sofrida</translation>
    </message>
    <message>
        <source>Interferer</source>
        <translation>Interferente</translation>
    </message>
    <message>
        <source>Nearest on the channel</source>
        <translation>Mais próxima no canal</translation>
    </message>
    <message>
        <source>The station&apos;s own band leads. The excess over the limit; blank with more than 10 dB to spare. The class and the coverage duty are left to the full study.</source>
        <translation>A faixa da própria estação vem primeiro. O excesso sobre o limite; em branco com mais de 10 dB de sobra. A classe e a obrigação de cobertura ficam para o estudo completo.</translation>
    </message>
    <message>
        <source>Occupancy by municipality</source>
        <translation>Ocupação por município</translation>
    </message>
    <message>
        <source>Municipality</source>
        <translation>Município</translation>
    </message>
    <message>
        <source>The class of each station within %1 km, by channel.</source>
        <translation>A classe de cada estação a até %1 km, por canal.</translation>
    </message>
    <message>
        <source>Channels for &quot;%1&quot;</source>
        <translation>Canais para &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Channel %1: %2</source>
        <translation>Canal %1: %2</translation>
    </message>
    <message>
        <source>Some channels are undecided. The study of each names the terrain or the station that is lacking.</source>
        <translation>Alguns canais estão indefinidos. O estudo de cada um indica o relevo ou a estação que falta.</translation>
    </message>
    <message>
        <source>No channel is viable as the station stands. ERP limits or another antenna may clear the best.</source>
        <translation>Nenhum canal é viável com a estação como está. Limitações de ERP ou outra antena podem viabilizar o melhor.</translation>
    </message>
    <message>
        <source>Inside the protected contours</source>
        <translation>Dentro dos contornos protegidos</translation>
    </message>
    <message>
        <source>Covered</source>
        <translation>Coberto</translation>
    </message>
    <message>
        <source>Limited by interference</source>
        <translation>Limitado por interferência</translation>
    </message>
    <message>
        <source>Limited by noise</source>
        <translation>Limitado por ruído</translation>
    </message>
    <message>
        <source>People lost to interference</source>
        <translation>Pessoas perdidas por interferência</translation>
    </message>
    <message>
        <source>People lost to noise</source>
        <translation>Pessoas perdidas por ruído</translation>
    </message>
    <message>
        <source>%1, before</source>
        <translation>%1, antes</translation>
    </message>
    <message>
        <source>Reception of %1</source>
        <translation>Recepção de %1</translation>
    </message>
    <message>
        <source>Field needed against noise</source>
        <translation>Campo necessário contra o ruído</translation>
    </message>
    <message>
        <source>The threshold of the broadcast criteria, with the margin for locations.</source>
        <translation>O limiar dos critérios de radiodifusão, com a margem para os locais.</translation>
    </message>
    <message>
        <source>Field needed with interference</source>
        <translation>Campo necessário com interferência</translation>
    </message>
    <message>
        <source>The power sum of the interferers, each raised by its protection ratio and lowered by the antenna&apos;s discrimination.</source>
        <translation>A soma em potência das interferentes, cada uma acrescida da sua relação de proteção e reduzida da discriminação da antena.</translation>
    </message>
    <message>
        <source>%1 lies beyond the radius of the layer.</source>
        <translation>%1 está além do raio da camada.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; comes near no station&apos;s limit, so there is no interference to map.</source>
        <translation>&quot;%1&quot; não chega perto do limite de nenhuma estação, e não há interferência a mapear.</translation>
    </message>
    <message>
        <source>Choose the layer&apos;s TV or FM station.</source>
        <translation>Escolha a estação de TV ou FM da camada.</translation>
    </message>
    <message>
        <source>The cells where the wanted field reaches %1 dBµV/m and the protection ratios hold, at %2 % of locations.</source>
        <translation>As células onde o campo desejado chega a %1 dBµV/m e as relações de proteção são atendidas, em %2 % dos locais.</translation>
    </message>
    <message>
        <source>Its longest radial, %1 km, passes the %2 km of class %3.</source>
        <translation>A radial mais longa, de %1 km, passa dos %2 km da classe %3.</translation>
    </message>
    <message>
        <source>Its longest radial, %1 km, passes that of every class.</source>
        <translation>A radial mais longa, de %1 km, passa da de todas as classes.</translation>
    </message>
    <message>
        <source>Its ERP passes its limit by %1 dB at %2°.</source>
        <translation>A ERP passa da limitação em %1 dB a %2°.</translation>
    </message>
    <message>
        <source>It covers %1 % of the urban tracts inside its contour, where the rules ask for %2 %.</source>
        <translation>Cobre %1 % dos setores urbanos dentro do contorno, e as regras pedem %2 %.</translation>
    </message>
    <message>
        <source>Whether it meets its coverage duty is not known: it covers %1 % of the urban tracts inside its contour, and another %2 % lack terrain.</source>
        <translation>Não se sabe se cumpre a obrigação de cobertura: cobre %1 % dos setores urbanos dentro do contorno, e falta relevo em outros %2 %.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; interferes with &quot;%2&quot;, but the secondary one must give way.</source>
        <translation>&quot;%1&quot; interfere em &quot;%2&quot;, mas a secundária deve ceder.</translation>
    </message>
    <message>
        <source>The field of &quot;%1&quot; at &quot;%2&quot; is not known. %3</source>
        <translation>O campo de &quot;%1&quot; em &quot;%2&quot; não é conhecido. %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands inside the protected contour of &quot;%2&quot;, and will spoil reception near its own site.</source>
        <translation>&quot;%1&quot; fica dentro do contorno protegido de &quot;%2&quot; e vai prejudicar a recepção perto do próprio local.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; passes the rules&apos; test points of &quot;%2&quot;, but between them, at %3, it is %4 dB above the limit.</source>
        <translation>&quot;%1&quot; atende aos pontos de teste de &quot;%2&quot; que as regras pedem, mas entre eles, em %3, fica %4 dB acima do limite.</translation>
    </message>
    <message>
        <source>For want of terrain, the contours of %1 stations are uncorrected or assume an HNMT of at least 150 m: %2.</source>
        <translation>Por falta de relevo, os contornos de %1 estações não foram corrigidos ou supõem HNMT de ao menos 150 m: %2.</translation>
    </message>
    <message>
        <source>Secondary stations are of class %1; this one is of class %2.</source>
        <translation>As estações secundárias são da classe %1; esta é da classe %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is co-located with &quot;%2&quot;, and %3 dB too strong for it.</source>
        <translation>&quot;%1&quot; é colocalizada com &quot;%2&quot; e %3 dB forte demais para ela.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; interferes with &quot;%2&quot; at %3 of %4 test points, by up to %5 dB.</source>
        <translation>&quot;%1&quot; interfere em &quot;%2&quot; em %3 de %4 pontos de teste, em até %5&#xa0;dB.</translation>
    </message>
    <message>
        <source>FM against TV channels 5 and 6 is not tested, and &quot;%1&quot; is near.</source>
        <translation>FM contra os canais 5 e 6 de TV não é testada, e &quot;%1&quot; está perto.</translation>
    </message>
    <message>
        <source>The project has no other TV or FM station, so no interference was tested. Import the basic plan.</source>
        <translation>O projeto não tem outra estação de TV ou FM; nenhuma interferência foi testada. Importe o plano básico.</translation>
    </message>
    <message>
        <source>Viable</source>
        <translation>Viável</translation>
    </message>
    <message>
        <source>Viable as secondary</source>
        <translation>Viável em caráter secundário</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Indefinido</translation>
    </message>
    <message>
        <source>Not viable</source>
        <translation>Inviável</translation>
    </message>
    <message>
        <source>interferes</source>
        <translation>interfere</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>desconhecida</translation>
    </message>
    <message>
        <source>fails between points</source>
        <translation>falha entre os pontos</translation>
    </message>
    <message>
        <source>co-located</source>
        <translation>colocalizada</translation>
    </message>
    <message>
        <source>protected</source>
        <translation>protegida</translation>
    </message>
    <message>
        <source>Interference caused</source>
        <translation>Interferência causada</translation>
    </message>
    <message>
        <source>Interference suffered</source>
        <translation>Interferência sofrida</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Situação</translation>
    </message>
    <message>
        <source>Worst excess</source>
        <translation>Pior excesso</translation>
    </message>
    <message>
        <source>Points failing</source>
        <translation>Pontos reprovados</translation>
    </message>
    <message>
        <source>Test points</source>
        <translation>Pontos de teste</translation>
    </message>
    <message>
        <source>Relation</source>
        <translation>Relação</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Proteção</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Sobreposição</translation>
    </message>
    <message>
        <source>The two contours are measured along the line between the stations.</source>
        <translation>Os dois contornos são medidos na linha entre as estações.</translation>
    </message>
    <message>
        <source>%1 (secondary)</source>
        <translation>%1 (secundária)</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Ponto</translation>
    </message>
    <message>
        <source>Excess</source>
        <translation>Excesso</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Am is the loss beyond free space.</source>
        <translation>Am é a atenuação além do espaço livre.</translation>
    </message>
    <message>
        <source>Er1, Er2 and so on lie on the victim&apos;s protected contour.</source>
        <translation>Er1, Er2 etc. ficam no contorno protegido da vítima.</translation>
    </message>
    <message>
        <source>The %1 worst of each pair. The map has the others.</source>
        <translation>Os %1 piores de cada par. O mapa tem os demais.</translation>
    </message>
    <message>
        <source>town</source>
        <translation>cidade</translation>
    </message>
    <message>
        <source>No station of this project is near enough to test.</source>
        <translation>Nenhuma estação deste projeto está perto o bastante para ser testada.</translation>
    </message>
    <message>
        <source>The interference that remains exists already, or is with a secondary station, which must give way.</source>
        <translation>A interferência restante já existe, ou envolve uma estação secundária, que deve ceder.</translation>
    </message>
    <message>
        <source>Every protection ratio holds, in both directions.</source>
        <translation>Todas as relações de proteção são atendidas, nos dois sentidos.</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Antes e depois</translation>
    </message>
    <message>
        <source>Caused, before</source>
        <translation>Causada, antes</translation>
    </message>
    <message>
        <source>Caused, after</source>
        <translation>Causada, depois</translation>
    </message>
    <message>
        <source>Suffered, before</source>
        <translation>Sofrida, antes</translation>
    </message>
    <message>
        <source>Suffered, after</source>
        <translation>Sofrida, depois</translation>
    </message>
    <message>
        <source>The worst excess over the limit; blank where there is nothing to test.</source>
        <translation>O pior excesso sobre o limite; em branco onde não há o que testar.</translation>
    </message>
    <message>
        <source>From other stations</source>
        <translation>De outras estações</translation>
    </message>
    <message>
        <source>Before is &quot;%1&quot;.</source>
        <translation>Antes é &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The station is new.</source>
        <translation>A estação é nova.</translation>
    </message>
    <message>
        <source>The last column is what the victim already has at the point that this station harms most.</source>
        <translation>A última coluna é o que a vítima já sofre no ponto que esta estação mais prejudica.</translation>
    </message>
    <message>
        <source>Point to point by %1, with k = 4/3 and the receiver at 10 m.</source>
        <translation>Ponto a ponto por %1, com k = 4/3 e o receptor a 10 m.</translation>
    </message>
    <message>
        <source>Viability</source>
        <translation>Viabilidade</translation>
    </message>
    <message>
        <source>Under &quot;%1&quot;. %2</source>
        <translation>Conforme &quot;%1&quot;. %2</translation>
    </message>
    <message>
        <source>Stations that matter</source>
        <translation>Estações relevantes</translation>
    </message>
    <message>
        <source>On channels that interfere, within %1 km or with contours that reach.</source>
        <translation>Em canais que interferem, a até %1 km ou com contornos que se alcançam.</translation>
    </message>
    <message>
        <source>Stations that it harms</source>
        <translation>Estações que ela prejudica</translation>
    </message>
    <message>
        <source>Stations that harm it</source>
        <translation>Estações que a prejudicam</translation>
    </message>
    <message>
        <source>The rules ask for %1 % of the area or of the people.</source>
        <translation>As regras pedem %1 % da área ou da população.</translation>
    </message>
    <message>
        <source>Coverage duty</source>
        <translation>Obrigação de cobertura</translation>
    </message>
    <message>
        <source>Urban tracts inside the contour</source>
        <translation>Setores urbanos dentro do contorno</translation>
    </message>
    <message>
        <source>Of the station&apos;s municipality, as far as the file has them.</source>
        <translation>Do município da estação, até onde o arquivo os tem.</translation>
    </message>
    <message>
        <source>Technical viability study</source>
        <translation>Estudo de viabilidade técnica</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histograma</translation>
    </message>
    <message>
        <source>% per dB</source>
        <translation>% por dB</translation>
    </message>
    <message>
        <source>Cumulative</source>
        <translation>Acumulada</translation>
    </message>
    <message>
        <source>% below</source>
        <translation>% abaixo</translation>
    </message>
    <message>
        <source>East (km)</source>
        <translation>Leste (km)</translation>
    </message>
    <message>
        <source>North (km)</source>
        <translation>Norte (km)</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Posições</translation>
    </message>
    <message>
        <source>iRSS unwanted</source>
        <translation>iRSS indesejada</translation>
    </message>
    <message>
        <source>iRSS blocking</source>
        <translation>iRSS de bloqueio</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Sinais</translation>
    </message>
    <message>
        <source>Masks</source>
        <translation>Máscaras</translation>
    </message>
    <message>
        <source>MHz, with each carrier at its mean</source>
        <translation>MHz, com cada portadora na sua média</translation>
    </message>
    <message>
        <source>The victim&apos;s band</source>
        <translation>A faixa da vítima</translation>
    </message>
    <message>
        <source>Emission</source>
        <translation>Emissão</translation>
    </message>
    <message>
        <source>Interferers</source>
        <translation>Interferentes</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Bloqueio</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Wanted path</source>
        <translation>Percurso desejado</translation>
    </message>
    <message>
        <source>The first 20, and after them the next 10 that are interfered.</source>
        <translation>Os 20 primeiros e, depois deles, os 10 seguintes com interferência.</translation>
    </message>
    <message>
        <source>Victims, from the wanted transmitter</source>
        <translation>Vítimas, a partir do transmissor desejado</translation>
    </message>
    <message>
        <source>Interferers, from the victim</source>
        <translation>Interferentes, a partir da vítima</translation>
    </message>
    <message>
        <source>Below sensitivity</source>
        <translation>Abaixo da sensibilidade</translation>
    </message>
    <message>
        <source>Interfered</source>
        <translation>Interferido</translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>Em silêncio</translation>
    </message>
    <message>
        <source>Event %1</source>
        <translation>Evento %1</translation>
    </message>
    <message>
        <source>%1: the inner radius, %2 km, passes the outer one, %3 km.</source>
        <translation>%1: o raio interno, %2 km, passa do externo, %3 km.</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Varredura</translation>
    </message>
    <message>
        <source>it must rise, and not go from %1 to %2.</source>
        <translation>ela deve crescer, e não ir de %1 a %2.</translation>
    </message>
    <message>
        <source>a separation cannot be %1 km.</source>
        <translation>uma separação não pode ser de %1 km.</translation>
    </message>
    <message>
        <source>the link that it varies is not among the scenario&apos;s.</source>
        <translation>o enlace que ela varia não está entre os do cenário.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; chooses its own channel, or would fall below 0 MHz.</source>
        <translation>&quot;%1&quot; escolhe o próprio canal, ou ficaria abaixo de 0 MHz.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no emission mask, so it sends nothing outside its band.</source>
        <translation>&quot;%1&quot; não tem máscara de emissão e nada emite fora da sua faixa.</translation>
    </message>
    <message>
        <source>The emission mask of &quot;%1&quot; holds %2 dBc in its channel, not 0. Check the bandwidth that it is measured in.</source>
        <translation>A máscara de emissão de &quot;%1&quot; soma %2 dBc no canal, e não 0. Confira a largura de faixa em que ela é medida.</translation>
    </message>
    <message>
        <source>The victim&apos;s band reaches beyond the emission mask of &quot;%1&quot;, whose last level is taken to go on.</source>
        <translation>A faixa da vítima vai além da máscara de emissão de &quot;%1&quot;, cujo último nível é prolongado.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no blocking mask, so no blocking is counted.</source>
        <translation>&quot;%1&quot; não tem máscara de bloqueio, e nenhum bloqueio é contado.</translation>
    </message>
    <message>
        <source>C/(N+I) needs %1 dBm with no interference, above the sensitivity of %2 dBm. Noise alone fails the events between.</source>
        <translation>C/(N+I) exige %1 dBm sem interferência, acima da sensibilidade de %2 dBm. Só o ruído já reprova os eventos entre os dois.</translation>
    </message>
    <message>
        <source>%1: it has no interfering link.</source>
        <translation>%1: não tem enlace interferente.</translation>
    </message>
    <message>
        <source>%1: to be sensed, the victim&apos;s frequency must be a constant, a list or a range of up to %2 channels.</source>
        <translation>%1: para ser sensoriada, a frequência da vítima deve ser uma constante, uma lista ou um intervalo de até %2 canais.</translation>
    </message>
    <message>
        <source>The mask &quot;%1&quot; is drawn anew for each station in each event. Its chart shows its means.</source>
        <translation>A máscara &quot;%1&quot; é sorteada de novo para cada estação em cada evento. O gráfico mostra as suas médias.</translation>
    </message>
    <message>
        <source>These masks could not be checked against their standards: %1.</source>
        <translation>Estas máscaras não puderam ser conferidas com as suas normas: %1.</translation>
    </message>
    <message>
        <source>%1 events are fewer than the 20 000 that a study should have.</source>
        <translation>%1 eventos são menos que os 20 000 que um estudo deve ter.</translation>
    </message>
    <message>
        <source>As drawn for this event.</source>
        <translation>Como sorteado para este evento.</translation>
    </message>
    <message>
        <source>Both ends are outdoors.</source>
        <translation>As duas pontas estão ao ar livre.</translation>
    </message>
    <message>
        <source>One end is indoors.</source>
        <translation>Uma ponta está em ambiente interno.</translation>
    </message>
    <message>
        <source>The ends are in two buildings.</source>
        <translation>As pontas estão em dois prédios.</translation>
    </message>
    <message>
        <source>Rooms and floors of one building</source>
        <translation>Cômodos e andares de um prédio</translation>
    </message>
    <message>
        <source>%1, between antennas at %2 and %3 m.</source>
        <translation>%1, entre antenas a %2 e %3 m.</translation>
    </message>
    <message>
        <source>Median loss</source>
        <translation>Perda mediana</translation>
    </message>
    <message>
        <source>Walls and shadowing</source>
        <translation>Paredes e sombreamento</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Perda de percurso</translation>
    </message>
    <message>
        <source>The shadowing X has a deviation of %1 dB.</source>
        <translation>O sombreamento X tem desvio de %1 dB.</translation>
    </message>
    <message>
        <source>Victim link</source>
        <translation>Enlace vítima</translation>
    </message>
    <message>
        <source>In an isotropic antenna</source>
        <translation>Em uma antena isotrópica</translation>
    </message>
    <message>
        <source>Noise floor</source>
        <translation>Piso de ruído</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidade</translation>
    </message>
    <message>
        <source>On the strongest channel, in the sensing bandwidth. The threshold is %1 dBm.</source>
        <translation>No canal mais forte, na faixa de sensoriamento. O limiar é de %1 dBm.</translation>
    </message>
    <message>
        <source>Channels judged taken</source>
        <translation>Canais julgados ocupados</translation>
    </message>
    <message>
        <source>Taken but judged free by failure: %1.</source>
        <translation>Ocupados, mas julgados livres por falha: %1.</translation>
    </message>
    <message>
        <source>Stays silent</source>
        <translation>Fica em silêncio</translation>
    </message>
    <message>
        <source>M is the blocking mask at %1 MHz from the victim.</source>
        <translation>M é a máscara de bloqueio a %1 MHz da vítima.</translation>
    </message>
    <message>
        <source>At its own receiver</source>
        <translation>No próprio receptor</translation>
    </message>
    <message>
        <source>Before power control.</source>
        <translation>Antes do controle de potência.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potência</translation>
    </message>
    <message>
        <source>After any EIRP limit and power control.</source>
        <translation>Após o limite de EIRP e o controle de potência, se houver.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>não há</translation>
    </message>
    <message>
        <source>Emitted in the victim&apos;s band</source>
        <translation>Emitida na faixa da vítima</translation>
    </message>
    <message>
        <source>The mask&apos;s absolute floor, integrated over the band.</source>
        <translation>O piso absoluto da máscara, integrado na faixa.</translation>
    </message>
    <message>
        <source>M is the emission mask, integrated over the band.</source>
        <translation>M é a máscara de emissão, integrada na faixa.</translation>
    </message>
    <message>
        <source>Receiver&apos;s attenuation</source>
        <translation>Atenuação do receptor</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferência</translation>
    </message>
    <message>
        <source>The power sum of the signals that the scenario counts.</source>
        <translation>A soma em potência dos sinais que o cenário conta.</translation>
    </message>
    <message>
        <source>The limit is %1 dB.</source>
        <translation>O limite é de %1 dB.</translation>
    </message>
    <message>
        <source>Weaker interferers</source>
        <translation>Interferentes mais fracos</translation>
    </message>
    <message>
        <source>They are in the sum, but not listed.</source>
        <translation>Entram na soma, mas não são listados.</translation>
    </message>
    <message>
        <source>it is a blocking mask, where one of emission is needed.</source>
        <translation>é uma máscara de bloqueio, e é preciso uma de emissão.</translation>
    </message>
    <message>
        <source>it needs points at two offsets or more.</source>
        <translation>precisa de pontos em dois afastamentos ou mais.</translation>
    </message>
    <message>
        <source>it has no point.</source>
        <translation>não tem pontos.</translation>
    </message>
    <message>
        <source>it is an emission mask, where one of blocking is needed.</source>
        <translation>é uma máscara de emissão, e é preciso uma de bloqueio.</translation>
    </message>
    <message>
        <source>Free space</source>
        <translation>Espaço livre</translation>
    </message>
    <message>
        <source>No valid events</source>
        <translation>Nenhum evento válido</translation>
    </message>
    <message>
        <source>From %1 to %2 % with 95 % confidence.</source>
        <translation>De %1 a %2 %, com 95 % de confiança.</translation>
    </message>
    <message>
        <source>Interference by %1</source>
        <translation>Interferência por %1</translation>
    </message>
    <message>
        <source>Probability of interference</source>
        <translation>Probabilidade de interferência</translation>
    </message>
    <message>
        <source>Wilson&apos;s interval, at 95 % confidence.</source>
        <translation>Intervalo de Wilson, com 95 % de confiança.</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>No mínimo</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>No máximo</translation>
    </message>
    <message>
        <source>It stopped at the precision asked for.</source>
        <translation>Parou na precisão pedida.</translation>
    </message>
    <message>
        <source>From seed %1.</source>
        <translation>Da semente %1.</translation>
    </message>
    <message>
        <source>Valid events</source>
        <translation>Eventos válidos</translation>
    </message>
    <message>
        <source>Those whose wanted signal is above the sensitivity.</source>
        <translation>Aqueles cujo sinal desejado fica acima da sensibilidade.</translation>
    </message>
    <message>
        <source>Interfered events</source>
        <translation>Eventos interferidos</translation>
    </message>
    <message>
        <source>Among the valid ones.</source>
        <translation>Entre os válidos.</translation>
    </message>
    <message>
        <source>Above the greatest input</source>
        <translation>Acima da entrada máxima</translation>
    </message>
    <message>
        <source>People interfered</source>
        <translation>Pessoas interferidas</translation>
    </message>
    <message>
        <source>If every one of them has these interferers around.</source>
        <translation>Se cada uma delas tiver estes interferentes ao redor.</translation>
    </message>
    <message>
        <source>Cognitive radio</source>
        <translation>Rádio cognitivo</translation>
    </message>
    <message>
        <source>Devices that stay silent</source>
        <translation>Dispositivos em silêncio</translation>
    </message>
    <message>
        <source>Devices whose sensing fails</source>
        <translation>Falhas de sensoriamento</translation>
    </message>
    <message>
        <source>Devices at an EIRP limit</source>
        <translation>Dispositivos no limite de EIRP</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>Critérios</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Critério</translation>
    </message>
    <message>
        <source>Unwanted and blocking</source>
        <translation>Indesejadas e bloqueio</translation>
    </message>
    <message>
        <source>Unwanted emissions</source>
        <translation>Emissões indesejadas</translation>
    </message>
    <message>
        <source>The probability of interference by each. A limit that is drawn is given at its mean.</source>
        <translation>A probabilidade de interferência por cada um. Um limite sorteado aparece pela sua média.</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Níveis</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Sinal</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Desvio</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Amostras</translation>
    </message>
    <message>
        <source>In dBm, and the ratio in dB. The wanted signal is of all events, and the others of the valid events that have them.</source>
        <translation>Em dBm, e a relação em dB. O sinal desejado é de todos os eventos; os demais, dos eventos válidos que os têm.</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>fora</translation>
    </message>
    <message>
        <source>Thermal noise</source>
        <translation>Ruído térmico</translation>
    </message>
    <message>
        <source>Modulation</source>
        <translation>Modulação</translation>
    </message>
    <message>
        <source>Required C/N</source>
        <translation>C/N necessária</translation>
    </message>
    <message>
        <source>Dynamic range</source>
        <translation>Faixa dinâmica</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>Separação</translation>
    </message>
    <message>
        <source>Guard band</source>
        <translation>Banda de guarda</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probabilidade</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>Intervalo de 95 %</translation>
    </message>
    <message>
        <source>Target probability</source>
        <translation>Probabilidade-alvo</translation>
    </message>
    <message>
        <source>The target of %1 % is met over the whole sweep.</source>
        <translation>O alvo de %1 % é atendido em toda a varredura.</translation>
    </message>
    <message>
        <source>The target of %1 % is not met at the safe end of the sweep.</source>
        <translation>O alvo de %1 % não é atendido no extremo seguro da varredura.</translation>
    </message>
    <message>
        <source>By halving, on the same events. The probability there:</source>
        <translation>Por bissecção, com os mesmos eventos. A probabilidade ali:</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solução</translation>
    </message>
    <message>
        <source>%1 for a probability of %2 %: %3 %4.</source>
        <translation>%1 para uma probabilidade de %2 %: %3 %4.</translation>
    </message>
    <message>
        <source>For a probability of %1 %</source>
        <translation>Para uma probabilidade de %1 %</translation>
    </message>
    <message>
        <source>own link</source>
        <translation>enlace próprio</translation>
    </message>
    <message>
        <source>sensing</source>
        <translation>sensoriamento</translation>
    </message>
    <message>
        <source>In some events two antennas all but touch, and the median loss is taken as 0 dB. Give them a least distance.</source>
        <translation>Em alguns eventos duas antenas quase se tocam, e a perda mediana é tomada como 0 dB. Dê a elas uma distância mínima.</translation>
    </message>
    <message>
        <source>The wanted signal is below the sensitivity in all %1 events, so there is no probability.</source>
        <translation>O sinal desejado fica abaixo da sensibilidade em todos os %1 eventos, e não há probabilidade.</translation>
    </message>
    <message>
        <source>Interference in %1 % of valid events</source>
        <translation>Interferência em %1 % dos eventos válidos</translation>
    </message>
    <message>
        <source>%1 fails in %2 of the %3 valid events, out of %4.</source>
        <translation>%1 falha em %2 dos %3 eventos válidos, de um total de %4.</translation>
    </message>
    <message>
        <source>That meets the target of %1 %.</source>
        <translation>Isso atende ao alvo de %1 %.</translation>
    </message>
    <message>
        <source>The target of %1 % lies inside that interval; more events would decide.</source>
        <translation>O alvo de %1 % fica dentro desse intervalo; mais eventos decidiriam.</translation>
    </message>
    <message>
        <source>That misses the target of %1 %.</source>
        <translation>Isso não atende ao alvo de %1 %.</translation>
    </message>
    <message>
        <source>In %1 % of the events the wanted signal is below the sensitivity, and they do not count.</source>
        <translation>Em %1 % dos eventos o sinal desejado fica abaixo da sensibilidade, e eles não contam.</translation>
    </message>
    <message>
        <source>In %1 % of the valid events the receiver&apos;s greatest input is passed. They are judged like the others.</source>
        <translation>Em %1 % dos eventos válidos a entrada máxima do receptor é ultrapassada. Eles são julgados como os demais.</translation>
    </message>
    <message>
        <source>Coexistence study</source>
        <translation>Estudo de coexistência</translation>
    </message>
    <message>
        <source>%1 events did not reach the precision asked for.</source>
        <translation>%1 eventos não alcançaram a precisão pedida.</translation>
    </message>
    <message>
        <source>The run has no event &quot;%1&quot;: they go from 1 to %2.</source>
        <translation>A simulação não tem o evento &quot;%1&quot;: eles vão de 1 a %2.</translation>
    </message>
    <message>
        <source>choose one.</source>
        <translation>escolha um item.</translation>
    </message>
    <message>
        <source>%1, %2: the Gaussian is cut to the range from %3 to %4.</source>
        <translation>%1, %2: a gaussiana é truncada ao intervalo de %3 a %4.</translation>
    </message>
    <message>
        <source>choose one, for the antenna to be aimed at.</source>
        <translation>escolha um, para o qual a antena aponte.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no modulation &quot;%2&quot;.</source>
        <translation>&quot;%1&quot; não tem a modulação &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>type it, or give the receiving system a modulation.</source>
        <translation>digite-a, ou dê uma modulação ao sistema receptor.</translation>
    </message>
    <message>
        <source>a row has no link.</source>
        <translation>uma linha está sem enlace.</translation>
    </message>
    <message>
        <source>On the terrain, the wanted field at &quot;%1&quot; is that of its mean height, %2 m.</source>
        <translation>Sobre o relevo, o campo desejado em &quot;%1&quot; é o da sua altura média, %2 m.</translation>
    </message>
    <message>
        <source>%1: there are no people, or there is no terrain, around &quot;%2&quot;.</source>
        <translation>%1: não há pessoas, ou não há relevo, ao redor de &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>For want of terrain, %1 % of the victims&apos; places are left out.</source>
        <translation>Por falta de relevo, %1 % dos locais das vítimas ficam de fora.</translation>
    </message>
    <message>
        <source>The project has no population here, so the victims are spread evenly over the area.</source>
        <translation>O projeto não tem população aqui, e as vítimas são espalhadas por igual na área.</translation>
    </message>
    <message>
        <source>Effective earth factor</source>
        <translation>Fator de raio efetivo da Terra</translation>
    </message>
    <message>
        <source>Additional loss</source>
        <translation>Atenuação adicional</translation>
    </message>
    <message>
        <source>Height above the sub-path from %1 to %2 km: %3 m. Radius: %4 m.</source>
        <translation>Altura acima do subpercurso de %1 a %2 km: %3 m. Raio: %4 m.</translation>
    </message>
    <message>
        <source>%1 It counts in part (w), as it is barely apart from a neighbour, or that one barely counts.</source>
        <translation>%1 Conta só em parte (w), pois mal se separa de um vizinho, ou este mal conta.</translation>
    </message>
    <message>
        <source>%1 Its m of %2 is beyond the formula, and counts as %3.</source>
        <translation>%1 Seu m de %2 está além da fórmula e conta como %3.</translation>
    </message>
    <message>
        <source>Obstacle %1, at %2 km</source>
        <translation>Obstáculo %1, a %2 km</translation>
    </message>
    <message>
        <source>No obstacle comes near enough to the ray to add a loss.</source>
        <translation>Nenhum obstáculo se aproxima da linha de visada o bastante para causar atenuação.</translation>
    </message>
    <message>
        <source>The main obstacle, plus all those of the sub-paths (Deygout&apos;s construction).</source>
        <translation>O obstáculo principal, mais todos os dos subpercursos (construção de Deygout).</translation>
    </message>
    <message>
        <source>%1: an obstacle is too flat for the formula of its curvature, and its loss may be 10 dB out. The delta-Bullington method suits such ground better.</source>
        <translation>%1: um obstáculo é plano demais para a fórmula de sua curvatura, e sua atenuação pode errar em 10 dB. O método delta-Bullington é mais adequado a esse relevo.</translation>
    </message>
    <message>
        <source>%1: a path crosses %2 or more obstacles, over which Deygout&apos;s construction overstates the loss, at times by tens of decibels. Check it with physical optics.</source>
        <translation>%1: um percurso cruza %2 ou mais obstáculos, sobre os quais a construção de Deygout exagera a perda, às vezes em dezenas de decibéis. Confira com a óptica física.</translation>
    </message>
    <message>
        <source>the frequency</source>
        <translation>a frequência</translation>
    </message>
    <message>
        <source>the path length</source>
        <translation>o comprimento do percurso</translation>
    </message>
    <message>
        <source>the transmitter&apos;s height</source>
        <translation>a altura do transmissor</translation>
    </message>
    <message>
        <source>the receiver&apos;s height</source>
        <translation>a altura do receptor</translation>
    </message>
    <message>
        <source>%1 takes the bare ground: the trees and buildings on it add no loss.</source>
        <translation>%1 considera o solo nu: as árvores e edificações sobre ele não acrescentam atenuação.</translation>
    </message>
    <message>
        <source>Free-space loss</source>
        <translation>Perda no espaço livre</translation>
    </message>
    <message>
        <source>Basic transmission loss</source>
        <translation>Perda básica de transmissão</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibração</translation>
    </message>
    <message>
        <source>Added to the model&apos;s loss.</source>
        <translation>Soma-se à perda do modelo.</translation>
    </message>
    <message>
        <source>The losses are those of %1 with a calibration added (%2 dB, and %3 dB for each decade of distance). It holds for the distances and surroundings that were measured.</source>
        <translation>As perdas são as de %1 mais uma calibração (%2 dB, e %3 dB por década de distância). Ela vale para as distâncias e os entornos que foram medidos.</translation>
    </message>
    <message>
        <source>By class</source>
        <translation>Por classe</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>População</translation>
    </message>
    <message>
        <source>in sight</source>
        <translation>com visada</translation>
    </message>
    <message>
        <source>out of sight</source>
        <translation>sem visada</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>An internal error stopped the calculation: %1</source>
        <translation>Um erro interno interrompeu o cálculo: %1</translation>
    </message>
    <message>
        <source>Propagation</source>
        <translation>Propagação</translation>
    </message>
    <message>
        <source>For %1 % of locations.</source>
        <translation>Para %1 % dos locais.</translation>
    </message>
    <message>
        <source>%1 reads no terrain heights: hills cast no shadow.</source>
        <translation>%1 não lê as altitudes do terreno: os morros não fazem sombra.</translation>
    </message>
    <message>
        <source>%1: the time percentage has no effect.</source>
        <translation>%1: a porcentagem de tempo não tem efeito.</translation>
    </message>
    <message>
        <source>Lu is the urban loss, K what suburban or open surroundings take off it, and Lfs the free-space loss.</source>
        <translation>Lu é a perda urbana, K o que um entorno suburbano ou aberto desconta dela, e Lfs a perda no espaço livre.</translation>
    </message>
    <message>
        <source>By region</source>
        <translation>Por região</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Computed</source>
        <translation>Calculado</translation>
    </message>
    <message>
        <source>The cells in sight of a transmitter, with their areas on the ellipsoid.</source>
        <translation>As células com visada para um transmissor, com suas áreas no elipsoide.</translation>
    </message>
    <message>
        <source>The cells with at least %1 dBµV/m and a C/I of at least %2 dB.</source>
        <translation>As células com pelo menos %1 dBµV/m e C/I de pelo menos %2 dB.</translation>
    </message>
    <message>
        <source>The cells with at least %1 dBµV/m, with their areas on the ellipsoid.</source>
        <translation>As células com pelo menos %1 dBµV/m, com suas áreas no elipsoide.</translation>
    </message>
    <message>
        <source>servers: %1</source>
        <translation>servidores: %1</translation>
    </message>
    <message>
        <source>Over the cells that both layers have.</source>
        <translation>Nas células presentes nas duas camadas.</translation>
    </message>
    <message>
        <source>Median difference</source>
        <translation>Diferença mediana</translation>
    </message>
    <message>
        <source>5 % of cells are below</source>
        <translation>5 % das células abaixo de</translation>
    </message>
    <message>
        <source>95 % of cells are below</source>
        <translation>95 % das células abaixo de</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Tamanho da célula</translation>
    </message>
    <message>
        <source>The shorter side of a cell, as in the terrain.</source>
        <translation>O lado menor de uma célula, como no relevo.</translation>
    </message>
    <message>
        <source>Area computed</source>
        <translation>Área calculada</translation>
    </message>
    <message>
        <source>All that is mapped, less the gaps.</source>
        <translation>Tudo o que foi mapeado, menos as lacunas.</translation>
    </message>
    <message>
        <source>Area not computed</source>
        <translation>Área não calculada</translation>
    </message>
    <message>
        <source>Where terrain is missing, and behind it.</source>
        <translation>Onde falta relevo, e atrás dessas lacunas.</translation>
    </message>
    <message>
        <source>People are taken as spread evenly over each polygon.</source>
        <translation>Considera-se a população distribuída uniformemente em cada polígono.</translation>
    </message>
    <message>
        <source>People are counted from the population raster.</source>
        <translation>A população é contada no raster de população.</translation>
    </message>
    <message>
        <source>People in the area computed</source>
        <translation>Pessoas na área calculada</translation>
    </message>
    <message>
        <source>%1 km² of the covered area has no population figure, and adds no people.</source>
        <translation>%1 km² da área coberta não têm dado de população e não somam pessoas.</translation>
    </message>
    <message>
        <source>%1: it must be a raster of one band with a coordinate system.</source>
        <translation>%1: deve ser um raster de uma banda com sistema de coordenadas.</translation>
    </message>
    <message>
        <source>Land-cover class %1 is in the table twice; the first row counts.</source>
        <translation>A classe de uso do solo %1 aparece duas vezes na tabela; vale a primeira linha.</translation>
    </message>
    <message>
        <source>%1 % of the area has no known land cover and is taken as bare open land.</source>
        <translation>%1 % da área não tem uso do solo conhecido e é tratada como campo aberto.</translation>
    </message>
    <message>
        <source>The land cover has class %1, which the table of heights lacks.</source>
        <translation>O uso do solo tem a classe %1, que falta na tabela de alturas.</translation>
    </message>
    <message>
        <source>Terrain is missing in tile %1. The gap and what lies behind it are not computed.</source>
        <translation>Falta relevo na quadrícula %1. A lacuna e o que está atrás dela não são calculados.</translation>
    </message>
    <message>
        <source>Tile %1 has voids too large to fill. They and what lies behind them are not computed.</source>
        <translation>A quadrícula %1 tem vazios grandes demais para preencher. Eles e o que está atrás deles não são calculados.</translation>
    </message>
    <message>
        <source>Voids in terrain tile %1 were filled by interpolation.</source>
        <translation>Vazios na quadrícula de relevo %1 foram preenchidos por interpolação.</translation>
    </message>
    <message>
        <source>Tile %1 has no terrain and is taken as open sea, at 0 m.</source>
        <translation>A quadrícula %1 não tem relevo e é considerada mar aberto, a 0 m.</translation>
    </message>
    <message>
        <source>The terrain in tile %1 is stored in bytes and reaches their limit of 255 m; the real ground may be higher.</source>
        <translation>O relevo da quadrícula %1 está armazenado em bytes e atinge o limite de 255 m; o solo real pode ser mais alto.</translation>
    </message>
    <message>
        <source>The map holds sea. Land below 100 m within 50 km of it is taken as coastal.</source>
        <translation>O mapa contém mar. A terra abaixo de 100 m a até 50 km dele é tratada como costeira.</translation>
    </message>
    <message>
        <source>Within the smooth-earth horizons.</source>
        <translation>Dentro dos horizontes de terra lisa.</translation>
    </message>
    <message>
        <source>By diffraction.</source>
        <translation>Por difração.</translation>
    </message>
    <message>
        <source>By troposcatter.</source>
        <translation>Por espalhamento troposférico.</translation>
    </message>
    <message>
        <source>From the profile, or estimated from Δh where the antennas see each other.</source>
        <translation>Do perfil, ou por estimativa a partir de Δh quando há visada entre as antenas.</translation>
    </message>
    <message>
        <source>effective height</source>
        <translation>altura efetiva</translation>
    </message>
    <message>
        <source>Above a line fitted to the ground ahead.</source>
        <translation>Acima de uma reta ajustada ao terreno à frente.</translation>
    </message>
    <message>
        <source>horizon distance</source>
        <translation>distância do horizonte</translation>
    </message>
    <message>
        <source>horizon angle</source>
        <translation>ângulo do horizonte</translation>
    </message>
    <message>
        <source>Reference attenuation</source>
        <translation>Atenuação de referência</translation>
    </message>
    <message>
        <source>Climate and variability</source>
        <translation>Clima e variabilidade</translation>
    </message>
    <message>
        <source>For %1 % of the time, %2 % of locations and %3 % of situations.</source>
        <translation>Para %1 % do tempo, %2 % dos locais e %3 % das situações.</translation>
    </message>
    <message>
        <source>Surface refractivity</source>
        <translation>Refratividade de superfície</translation>
    </message>
    <message>
        <source>At the mean height of the path.</source>
        <translation>Na altitude média do percurso.</translation>
    </message>
    <message>
        <source>Terrain irregularity Δh</source>
        <translation>Irregularidade do terreno Δh</translation>
    </message>
    <message>
        <source>From the interdecile range of the heights about a fitted line.</source>
        <translation>Da amplitude interdecil das altitudes em torno de uma reta ajustada.</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Receptor</translation>
    </message>
    <message>
        <source>k = %1, receiver at %2 m</source>
        <translation>k = %1, receptor a %2 m</translation>
    </message>
    <message>
        <source>%1, calibrated</source>
        <translation>%1, com calibração</translation>
    </message>
    <message>
        <source>%1, %2 % of time, %3 % of locations, receiver at %4 m</source>
        <translation>%1, %2 % do tempo, %3 % dos locais, receptor a %4 m</translation>
    </message>
    <message>
        <source>%1; interferers at %2 % of time</source>
        <translation>%1; interferentes em %2 % do tempo</translation>
    </message>
    <message>
        <source>not computed</source>
        <translation>não calculado</translation>
    </message>
    <message>
        <source>no interferer</source>
        <translation>sem interferente</translation>
    </message>
    <message>
        <source>no server</source>
        <translation>sem servidor</translation>
    </message>
    <message>
        <source>%1 has no time variability: %2 % of the time gives the same loss as 50 %.</source>
        <translation>%1 não tem variabilidade temporal: %2 % do tempo dá a mesma perda que 50 %.</translation>
    </message>
    <message>
        <source>There is no model &quot;%1&quot;.</source>
        <translation>Não existe o modelo &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1: an antenna is too high for the formula of its height gain (X above 10).</source>
        <translation>%1: uma antena é alta demais para a fórmula de seu ganho de altura (X acima de 10).</translation>
    </message>
    <message>
        <source>clear path</source>
        <translation>percurso desobstruído</translation>
    </message>
    <message>
        <source>smooth: equivalent plane earth</source>
        <translation>suave: terra plana equivalente</translation>
    </message>
    <message>
        <source>smooth: plane earth near grazing</source>
        <translation>suave: terra plana com visada quase rasante</translation>
    </message>
    <message>
        <source>smooth: diffraction by the earth&apos;s curvature</source>
        <translation>suave: difração pela curvatura da Terra</translation>
    </message>
    <message>
        <source>rough: diffraction by obstacles</source>
        <translation>acidentado: difração por obstáculos</translation>
    </message>
    <message>
        <source>rough, with an obstacle near an end</source>
        <translation>acidentado, com obstáculo próximo a uma extremidade</translation>
    </message>
    <message>
        <source>At least 60 % of the first Fresnel radius is clear all along.</source>
        <translation>Pelo menos 60 % do raio da primeira zona de Fresnel está livre em todo o percurso.</translation>
    </message>
    <message>
        <source>Δh, %1 m, is at least the mean Fresnel radius, %2 m.</source>
        <translation>Δh, de %1 m, é maior ou igual ao raio médio de Fresnel, de %2 m.</translation>
    </message>
    <message>
        <source>Δh, %1 m, is less than the mean Fresnel radius, %2 m.</source>
        <translation>Δh, de %1 m, é menor que o raio médio de Fresnel, de %2 m.</translation>
    </message>
    <message>
        <source>%1 But the ground from %2 to %3 km enters the zone, and there Δh is %4 m against %5 m.</source>
        <translation>%1 Mas o relevo de %2 a %3 km invade a zona, e ali Δh é de %4 m contra %5 m.</translation>
    </message>
    <message>
        <source>The norm fixes it at 4/3, whatever ΔN is.</source>
        <translation>A norma o fixa em 4/3, qualquer que seja ΔN.</translation>
    </message>
    <message>
        <source>Least clearance</source>
        <translation>Folga mínima</translation>
    </message>
    <message>
        <source>In Fresnel radii; negative where the ground stands above the ray.</source>
        <translation>Em raios de Fresnel; negativa onde o relevo fica acima da linha de visada.</translation>
    </message>
    <message>
        <source>From %1 to %2 km.</source>
        <translation>De %1 a %2 km.</translation>
    </message>
    <message>
        <source>Terrain roughness Δh</source>
        <translation>Rugosidade do terreno Δh</translation>
    </message>
    <message>
        <source>Over the whole path, which ends before the norm&apos;s stretch from 10 km.</source>
        <translation>Em todo o percurso, que termina antes do trecho da norma, a partir de 10 km.</translation>
    </message>
    <message>
        <source>Mean Fresnel radius</source>
        <translation>Raio médio de Fresnel</translation>
    </message>
    <message>
        <source>Case of terrain</source>
        <translation>Caso de relevo</translation>
    </message>
    <message>
        <source>Loss with distance</source>
        <translation>Atenuação com a distância</translation>
    </message>
    <message>
        <source>%1: normalised height</source>
        <translation>%1: altura normalizada</translation>
    </message>
    <message>
        <source>The height is above the least-squares line through the ground, and no less than the mast.</source>
        <translation>A altura é medida acima da reta de mínimos quadrados do relevo, e não é menor que a altura da antena sobre o solo.</translation>
    </message>
    <message>
        <source>%1: height gain</source>
        <translation>%1: ganho de altura</translation>
    </message>
    <message>
        <source>An obstructed path loses no less than a grazing one.</source>
        <translation>Um percurso obstruído não atenua menos que um rasante.</translation>
    </message>
    <message>
        <source>Loss by obstacles</source>
        <translation>Atenuação por obstáculos</translation>
    </message>
    <message>
        <source>Loss over a plane earth</source>
        <translation>Atenuação sobre terra plana</translation>
    </message>
    <message>
        <source>The plane passes through the foot of an antenna with an obstacle near it.</source>
        <translation>O plano passa pela base da antena que tem um obstáculo próximo.</translation>
    </message>
    <message>
        <source>Both losses, less 6 dB. u is 1 for an obstacle of 6 dB or more within a tenth of the path from an end, and fades for a lesser or a farther one.</source>
        <translation>As duas atenuações, menos 6 dB. u vale 1 para um obstáculo de 6 dB ou mais a até um décimo do percurso de uma extremidade, e diminui para um menor ou mais distante.</translation>
    </message>
    <message>
        <source>The plane touches the ground at the point of least clearance.</source>
        <translation>O plano tangencia o relevo no ponto de menor folga.</translation>
    </message>
    <message>
        <source>The norm&apos;s table for a clearance below 0.2 F1, interpolated.</source>
        <translation>A tabela da norma para folga menor que 0,2 F1, interpolada.</translation>
    </message>
    <message>
        <source>Over %1 heights, %2 m apart.</source>
        <translation>Em %1 alturas, espaçadas de %2 m.</translation>
    </message>
    <message>
        <source>Fresnel–Kirchhoff march</source>
        <translation>marcha de Fresnel–Kirchhoff</translation>
    </message>
    <message>
        <source>The path is too steep or too short for the march.</source>
        <translation>O percurso é íngreme ou curto demais para a marcha.</translation>
    </message>
    <message>
        <source>direct and reflected rays</source>
        <translation>raios direto e refletido</translation>
    </message>
    <message>
        <source>rounded obstacles (Assis)</source>
        <translation>obstáculos arredondados (Assis)</translation>
    </message>
    <message>
        <source>Physical optics</source>
        <translation>Óptica física</translation>
    </message>
    <message>
        <source>Steepest ray</source>
        <translation>Raio mais inclinado</translation>
    </message>
    <message>
        <source>Along a string stretched over the ground between the antennas.</source>
        <translation>Ao longo de um fio esticado sobre o relevo entre as antenas.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>At k = %1, over ground of permittivity %2 and conductivity %3 S/m. It is negative where the ground adds to the field.</source>
        <translation>Com k = %1, sobre solo de permissividade %2 e condutividade %3 S/m. É negativa onde o solo reforça o campo.</translation>
    </message>
    <message>
        <source>%1: the map has at most %2 radials, which lie %3 m apart at its rim. The cells between them take the nearest one.</source>
        <translation>%1: o mapa tem no máximo %2 radiais, que ficam a %3 m uma da outra em sua borda. As células entre elas usam a mais próxima.</translation>
    </message>
    <message>
        <source>%1: where the rays into a shadow are too steep or too short for the march, the loss is that of rounded obstacles (Assis).</source>
        <translation>%1: onde os raios que entram em uma sombra são inclinados ou curtos demais para a marcha, a atenuação é a de obstáculos arredondados (Assis).</translation>
    </message>
    <message>
        <source>%1: a shadow more than %2 dB below free space is beyond the method. Scatter, which it leaves out, may give a stronger field there.</source>
        <translation>%1: uma sombra mais de %2 dB abaixo do espaço livre está além do método. O espalhamento, que ele não considera, pode dar ali um campo mais forte.</translation>
    </message>
    <message>
        <source>%1: a ground permittivity of %2 is too low for the march&apos;s reflection, which needs 3 or more.</source>
        <translation>%1: uma permissividade do solo de %2 é baixa demais para a reflexão da marcha, que exige 3 ou mais.</translation>
    </message>
    <message>
        <source>%1 stops at 50 % of the time; E(50,%2) was taken as 2·E(50,50) − E(50,%3).</source>
        <translation>%1 vai só até 50 % do tempo; E(50,%2) foi tomado como 2·E(50,50) − E(50,%3).</translation>
    </message>
    <message>
        <source>Effective height</source>
        <translation>Altura efetiva</translation>
    </message>
    <message>
        <source>Over the mean ground from %1 to %2 km.</source>
        <translation>Sobre o nível médio do terreno de %1 a %2 km.</translation>
    </message>
    <message>
        <source>Field from the curves</source>
        <translation>Campo das curvas</translation>
    </message>
    <message>
        <source>For 1 kW ERP and %1 % of the time, with %2 % of the path over sea.</source>
        <translation>Para 1 kW de ERP e %1 % do tempo, com %2 % do percurso sobre o mar.</translation>
    </message>
    <message>
        <source>Correction for the clearance angle</source>
        <translation>Correção do ângulo de desobstrução</translation>
    </message>
    <message>
        <source>Troposcatter field</source>
        <translation>Campo por espalhamento troposférico</translation>
    </message>
    <message>
        <source>Correction for the receiver&apos;s height</source>
        <translation>Correção da altura do receptor</translation>
    </message>
    <message>
        <source>Correction for the transmitter&apos;s clutter</source>
        <translation>Correção dos obstáculos junto ao transmissor</translation>
    </message>
    <message>
        <source>Correction for the slope</source>
        <translation>Correção da inclinação</translation>
    </message>
    <message>
        <source>Corrected field</source>
        <translation>Campo corrigido</translation>
    </message>
    <message>
        <source>Field on a path shorter than 1 km</source>
        <translation>Campo em percurso menor que 1 km</translation>
    </message>
    <message>
        <source>Field for 1 kW ERP</source>
        <translation>Campo para 1 kW de ERP</translation>
    </message>
    <message>
        <source>Field for %1 % of the time</source>
        <translation>Campo para %1 % do tempo</translation>
    </message>
    <message>
        <source>Loss with multipath and focusing</source>
        <translation>Perda com multipercurso e focalização</translation>
    </message>
    <message>
        <source>Median diffraction loss</source>
        <translation>Perda mediana por difração</translation>
    </message>
    <message>
        <source>Diffraction loss</source>
        <translation>Perda por difração</translation>
    </message>
    <message>
        <source>Ldβ is the loss at k = 3, which is exceeded for %1 % of the time.</source>
        <translation>Ldβ é a perda com k = 3, valor de k excedido em %1 % do tempo.</translation>
    </message>
    <message>
        <source>Troposcatter loss</source>
        <translation>Perda por espalhamento troposférico</translation>
    </message>
    <message>
        <source>Ducting and layer reflection loss</source>
        <translation>Perda por dutos e reflexão em camadas</translation>
    </message>
    <message>
        <source>For a terrain roughness of %1 m and %2 % of the path over sea.</source>
        <translation>Para uma rugosidade do terreno de %1 m e %2 % do percurso sobre o mar.</translation>
    </message>
    <message>
        <source>Loss without troposcatter</source>
        <translation>Perda sem espalhamento troposférico</translation>
    </message>
    <message>
        <source>Lbda blends diffraction with ducting; Lminb0p is the least loss in line of sight.</source>
        <translation>Lbda combina a difração com os dutos; Lminb0p é a menor perda em visada direta.</translation>
    </message>
    <message>
        <source>Loss at the median location</source>
        <translation>Perda no local mediano</translation>
    </message>
    <message>
        <source>Bullington&apos;s loss over the ground and its clutter, plus what a smooth sphere loses beyond Bullington&apos;s loss over that sphere.</source>
        <translation>A perda de Bullington sobre o solo e sua cobertura, mais o que a perda em uma esfera lisa excede a de Bullington sobre essa esfera.</translation>
    </message>
    <message>
        <source>Location variability</source>
        <translation>Variabilidade com a localização</translation>
    </message>
    <message>
        <source>The log-normal spread about the median, at the percentage of locations.</source>
        <translation>A dispersão log-normal em torno da mediana, na porcentagem de locais.</translation>
    </message>
    <message>
        <source>Least clearance: %1 F1 at %2 km</source>
        <translation>Menor folga: %1 F1 em %2 km</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number of people.</source>
        <translation>%1: &quot;%2&quot; não é um número de pessoas.</translation>
    </message>
    <message>
        <source>%1: none of its rows has the code of a polygon on this map.</source>
        <translation>%1: nenhuma linha tem o código de um polígono deste mapa.</translation>
    </message>
    <message>
        <source>%1: rows that share a code, such as %2, are added up.</source>
        <translation>%1: as linhas com o mesmo código, como %2, são somadas.</translation>
    </message>
    <message>
        <source>Received power</source>
        <translation>Potência recebida</translation>
    </message>
    <message>
        <source>Basic loss</source>
        <translation>Perda básica</translation>
    </message>
    <message>
        <source>EIRP</source>
        <translation>EIRP</translation>
    </message>
    <message>
        <source>Pattern, below its peak</source>
        <translation>Diagrama, abaixo do máximo</translation>
    </message>
    <message>
        <source>At the azimuth and the angle of departure.</source>
        <translation>No azimute e no ângulo de partida.</translation>
    </message>
    <message>
        <source>Angle of departure</source>
        <translation>Ângulo de partida</translation>
    </message>
    <message>
        <source>To the receiver, or to the horizon that hides it; up positive.</source>
        <translation>Para o receptor, ou para o horizonte que o oculta; positivo para cima.</translation>
    </message>
    <message>
        <source>Line of sight</source>
        <translation>Linha de visada</translation>
    </message>
    <message>
        <source>Interference from %1</source>
        <translation>Interferência de %1</translation>
    </message>
    <message>
        <source>The interferers add in power.</source>
        <translation>Os interferentes somam-se em potência.</translation>
    </message>
    <message>
        <source>The map holds one value for each cell, from the nearest radial. The paths below run to the very place, so they can differ from it.</source>
        <translation>O mapa guarda um valor por célula, da radial mais próxima. Os percursos abaixo vão até o local exato e podem diferir dele.</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>No mapa</translation>
    </message>
    <message>
        <source>%1: it has no coordinate system that can be converted to WGS 84.</source>
        <translation>%1: não tem sistema de coordenadas conversível para WGS 84.</translation>
    </message>
    <message>
        <source>%1: it has no column &quot;%2&quot;.</source>
        <translation>%1: não tem a coluna &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>%1: features that are not polygons are left out.</source>
        <translation>%1: as feições que não são polígonos são ignoradas.</translation>
    </message>
    <message>
        <source>Invalid polygons were repaired: %1.</source>
        <translation>Polígonos inválidos foram reparados: %1.</translation>
    </message>
    <message>
        <source>%1: it holds negative numbers of people; its no-data value may be undeclared.</source>
        <translation>%1: contém números negativos de pessoas; o valor de ausência de dados pode não estar declarado.</translation>
    </message>
    <message>
        <source>Polygons overlap on %1 % of their area, which counts for the first of them only.</source>
        <translation>Os polígonos se sobrepõem em %1 % de sua área, que conta só para o primeiro deles.</translation>
    </message>
    <message>
        <source>The project has no transmitter.</source>
        <translation>O projeto não tem transmissor.</translation>
    </message>
    <message>
        <source>A difference needs two layers that both show field strength, received power, loss or C/I.</source>
        <translation>Uma diferença requer duas camadas que mostrem, ambas, intensidade de campo, potência recebida, perda ou C/I.</translation>
    </message>
    <message>
        <source>The calibration was made for another model, and is not applied.</source>
        <translation>A calibração foi feita para outro modelo e não é aplicada.</translation>
    </message>
    <message>
        <source>No other transmitter shares the channel of &quot;%1&quot;, so its area has no C/I.</source>
        <translation>Nenhum outro transmissor usa o canal de &quot;%1&quot;; sua área não tem C/I.</translation>
    </message>
    <message>
        <source>%1 % of the map&apos;s rim is still covered, so the coverage goes on beyond the radius and is counted only within it.</source>
        <translation>%1 % da borda do mapa ainda está coberta; a cobertura segue além do raio e só é contada dentro dele.</translation>
    </message>
    <message>
        <source>The contour of %1 %2 is not reached within the radius in some directions.</source>
        <translation>O contorno de %1 %2 não é alcançado dentro do raio em algumas direções.</translation>
    </message>
    <message>
        <source>Transmitters</source>
        <translation>Transmissores</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>ERP by radial</source>
        <translation>ERP por radial</translation>
    </message>
    <message>
        <source>no pattern</source>
        <translation>sem diagrama</translation>
    </message>
    <message>
        <source>%1 at %2°, tilt %3° electrical, %4° mechanical</source>
        <translation>%1 a %2°, inclinação elétrica de %3° e mecânica de %4°</translation>
    </message>
    <message>
        <source>it has no station.</source>
        <translation>não tem estação.</translation>
    </message>
    <message>
        <source>Channels and polarisations</source>
        <translation>Canais e polarizações</translation>
    </message>
    <message>
        <source>Threshold degradation by interference</source>
        <translation>Degradação do limiar por interferência</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Depois</translation>
    </message>
    <message>
        <source>From the project&apos;s links only. In the results, a receiver that hears none gets the criteria&apos;s assumed degradation.</source>
        <translation>Apenas dos enlaces do projeto. Nos resultados, um receptor sem interferentes recebe a degradação presumida nos critérios.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would fail; rain, for one, is heavier on horizontal polarisation.</source>
        <translation>&quot;%1&quot; deixaria de atender; a chuva, por exemplo, atenua mais na polarização horizontal.</translation>
    </message>
    <message>
        <source>The sum of I/N over all receivers falls from %1 to %2</source>
        <translation>A soma de I/N em todos os receptores cai de %1 para %2</translation>
    </message>
    <message>
        <source>No change of channel or polarisation within the links&apos; plans lowers the interference.</source>
        <translation>Nenhuma troca de canal ou polarização dentro das canalizações dos enlaces reduz a interferência.</translation>
    </message>
    <message>
        <source>The network is too large to try every assignment; this is the best that a local search found.</source>
        <translation>A rede é grande demais para testar todas as atribuições; esta é a melhor que uma busca local encontrou.</translation>
    </message>
    <message>
        <source>%1, typical</source>
        <translation>%1, típico</translation>
    </message>
    <message>
        <source>Across bands</source>
        <translation>Por faixa</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>Folga</translation>
    </message>
    <message>
        <source>Height to spare</source>
        <translation>Sobra de altura</translation>
    </message>
    <message>
        <source>Gases</source>
        <translation>Gases</translation>
    </message>
    <message>
        <source>Diffraction</source>
        <translation>Difração</translation>
    </message>
    <message>
        <source>Rain, 0.01 %</source>
        <translation>Chuva, 0,01 %</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Recebido</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margem</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Disponibilidade</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Taxa</translation>
    </message>
    <message>
        <source>Each stands alone, with the assumed degradation in place of interferers. Typical rows keep the link&apos;s heights and take the catalogue&apos;s nearest antennas.</source>
        <translation>Cada caso é isolado, com a degradação presumida no lugar dos interferentes. As linhas típicas mantêm as alturas do enlace e usam as antenas mais próximas do catálogo.</translation>
    </message>
    <message>
        <source>Margin and rain across bands</source>
        <translation>Margem e chuva por faixa</translation>
    </message>
    <message>
        <source>Frequency (GHz)</source>
        <translation>Frequência (GHz)</translation>
    </message>
    <message>
        <source>Least antenna height</source>
        <translation>Altura mínima da antena</translation>
    </message>
    <message>
        <source>Across values of k</source>
        <translation>Por valor de k</translation>
    </message>
    <message>
        <source>Below the median k, the least heights are for the share of F1 at minimum k.</source>
        <translation>Abaixo do k mediano, as alturas mínimas valem para a fração de F1 no k mínimo.</translation>
    </message>
    <message>
        <source>Clearance against k</source>
        <translation>Folga em função de k</translation>
    </message>
    <message>
        <source>Margin against k</source>
        <translation>Margem em função de k</translation>
    </message>
    <message>
        <source>%1 – %2 across bands and values of k</source>
        <translation>%1 – %2 por faixa e valor de k</translation>
    </message>
    <message>
        <source>Antenna heights that clear the path: on or above the curve</source>
        <translation>Alturas de antena que liberam o percurso: na curva ou acima dela</translation>
    </message>
    <message>
        <source>Antenna at %1 (m)</source>
        <translation>Antena em %1 (m)</translation>
    </message>
    <message>
        <source>Least heights</source>
        <translation>Alturas mínimas</translation>
    </message>
    <message>
        <source>Tower limit</source>
        <translation>Limite da torre</translation>
    </message>
    <message>
        <source>As designed</source>
        <translation>Como projetado</translation>
    </message>
    <message>
        <source>Cheapest</source>
        <translation>Menor custo</translation>
    </message>
    <message>
        <source>Antenna heights for %1</source>
        <translation>Alturas de antena para %1</translation>
    </message>
    <message>
        <source>No pair of heights clears the path on the towers there are, or on new ones of up to %1 m. Look for a repeater.</source>
        <translation>Nenhum par de alturas libera o percurso nas torres existentes, nem em novas de até %1 m. Procure um repetidor.</translation>
    </message>
    <message>
        <source>The project has no price for towers, so the cheapest pair is the one that needs the fewest new metres of tower.</source>
        <translation>O projeto não tem preço de torre, então o par mais barato é o que exige menos metros novos de torre.</translation>
    </message>
    <message>
        <source>%1 m at %2 and %3 m at %4</source>
        <translation>%1 m em %2 e %3 m em %4</translation>
    </message>
    <message>
        <source>Choose a station for each end.</source>
        <translation>Escolha uma estação para cada ponta.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Alterações</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>added</source>
        <translation>inclusão</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>exclusão</translation>
    </message>
    <message>
        <source>Repeater</source>
        <translation>Repetidor</translation>
    </message>
    <message>
        <source>Repeater sites for %1</source>
        <translation>Locais de repetidor para %1</translation>
    </message>
    <message>
        <source>Sites, best first</source>
        <translation>Locais, do melhor ao pior</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Cota</translation>
    </message>
    <message>
        <source>To A</source>
        <translation>Até A</translation>
    </message>
    <message>
        <source>To B</source>
        <translation>Até B</translation>
    </message>
    <message>
        <source>Availability, worse hop</source>
        <translation>Disponib., pior salto</translation>
    </message>
    <message>
        <source>On bare terrain: trees, buildings and access are for a survey to tell.</source>
        <translation>Sobre o relevo nu: árvores, edificações e acesso dependem de vistoria.</translation>
    </message>
    <message>
        <source>No hilltop near the path sees both ends from towers of up to %1 m. The path needs two repeaters, or more terrain around it.</source>
        <translation>Nenhum cume perto do percurso tem visada para as duas pontas com torres de até %1 m. O percurso precisa de dois repetidores, ou de mais dados de relevo ao redor.</translation>
    </message>
    <message>
        <source>Highest ground near %1</source>
        <translation>Ponto mais alto perto de %1</translation>
    </message>
    <message>
        <source>Highest ground</source>
        <translation>Ponto mais alto</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>No raio de</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Desloc.</translation>
    </message>
    <message>
        <source>Ground above sea</source>
        <translation>Cota do solo</translation>
    </message>
    <message>
        <source>Height gained</source>
        <translation>Altura ganha</translation>
    </message>
    <message>
        <source>Move %1 m and gain %2 m</source>
        <translation>Deslocar %1 m e ganhar %2 m</translation>
    </message>
    <message>
        <source>%1 stands on the highest ground within 2 km already.</source>
        <translation>%1 já está no ponto mais alto num raio de 2 km.</translation>
    </message>
    <message>
        <source>Antennas and power for %1</source>
        <translation>Antenas e potência para %1</translation>
    </message>
    <message>
        <source>Pairs tried, smallest first, at the highest power allowed</source>
        <translation>Pares testados, do menor ao maior, na maior potência permitida</translation>
    </message>
    <message>
        <source>Margin with interference</source>
        <translation>Margem com interferência</translation>
    </message>
    <message>
        <source>%1 and %2: %3 % available</source>
        <translation>%1 e %2: %3 % de disponibilidade</translation>
    </message>
    <message>
        <source>No pair of antennas meets the objective within the limits on power. Try a clearer path, a lower band or modulation, diversity, or a 1+1 configuration.</source>
        <translation>Nenhum par de antenas atende ao objetivo dentro dos limites de potência. Tente um percurso mais livre, faixa ou modulação mais baixa, diversidade ou configuração 1+1.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nível</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Prediction less measurement</source>
        <translation>Previsão menos medição</translation>
    </message>
    <message>
        <source>Error (dB)</source>
        <translation>Erro (dB)</translation>
    </message>
    <message>
        <source>Share of points below an error</source>
        <translation>Parcela dos pontos abaixo de um erro</translation>
    </message>
    <message>
        <source>Calibrated</source>
        <translation>Calibrado</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Erros</translation>
    </message>
    <message>
        <source>the levels are in &quot;%1&quot;. Convert them to dBµV/m or dBm, or say which of the two they are.</source>
        <translation>os níveis estão em &quot;%1&quot;. Converta-os para dBµV/m ou dBm, ou diga em qual das duas unidades estão.</translation>
    </message>
    <message>
        <source>The levels name no unit. By their values they are taken as %1.</source>
        <translation>Os níveis não indicam unidade. Pelos valores, são tomados como %1.</translation>
    </message>
    <message>
        <source>no column is known to hold the level. Head it &quot;Level (dBm)&quot; or &quot;Level (dBµV/m)&quot;, or choose its role.</source>
        <translation>nenhuma coluna foi reconhecida como o nível. Dê-lhe o título &quot;Nível (dBm)&quot; ou &quot;Nível (dBµV/m)&quot;, ou escolha o papel dela.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a level in the column&apos;s unit.</source>
        <translation>&quot;%1&quot; não é um nível na unidade da coluna.</translation>
    </message>
    <message>
        <source>No reading can be compared.</source>
        <translation>Nenhuma leitura pode ser comparada.</translation>
    </message>
    <message>
        <source>RSRP is the power of one subcarrier, so the transmitter&apos;s ERP must be that of one subcarrier too.</source>
        <translation>O RSRP é a potência de uma subportadora; a ERP do transmissor também deve ser a de uma subportadora.</translation>
    </message>
    <message>
        <source>Drive test</source>
        <translation>Drive test</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>Erro médio</translation>
    </message>
    <message>
        <source>Calibrated, held out</source>
        <translation>Calibrado, na validação</translation>
    </message>
    <message>
        <source>In its range</source>
        <translation>Na sua faixa</translation>
    </message>
    <message>
        <source>The error is the prediction less the measurement, so a positive mean promises too much.</source>
        <translation>O erro é a previsão menos a medição; uma média positiva promete demais.</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Leituras</translation>
    </message>
    <message>
        <source>As imported.</source>
        <translation>Como foram importadas.</translation>
    </message>
    <message>
        <source>Points compared</source>
        <translation>Pontos comparados</translation>
    </message>
    <message>
        <source>One for each square of %1 m that has readings.</source>
        <translation>Um para cada quadrado de %1 m que tem leituras.</translation>
    </message>
    <message>
        <source>The error is the prediction less the measurement.</source>
        <translation>O erro é a previsão menos a medição.</translation>
    </message>
    <message>
        <source>The errors&apos; standard deviation about their mean.</source>
        <translation>O desvio padrão dos erros em torno da média.</translation>
    </message>
    <message>
        <source>By least squares over all the points, in ΔL = a + b·log(d) + c.</source>
        <translation>Por mínimos quadrados sobre todos os pontos, em ΔL = a + b·log(d) + c.</translation>
    </message>
    <message>
        <source>Constant offset</source>
        <translation>Termo constante</translation>
    </message>
    <message>
        <source>Slope, for each decade</source>
        <translation>Inclinação, por década</translation>
    </message>
    <message>
        <source>Clutter loss: %1</source>
        <translation>Perda de clutter: %1</translation>
    </message>
    <message>
        <source>RMSE on the fitted points</source>
        <translation>RMSE nos pontos do ajuste</translation>
    </message>
    <message>
        <source>The points are dealt into %1 groups, in blocks of %2 km. Each group is predicted by a calibration fitted to the others.</source>
        <translation>Os pontos são repartidos em %1 grupos, em blocos de %2 km. Cada grupo é previsto por uma calibração ajustada aos outros.</translation>
    </message>
    <message>
        <source>RMSE on held-out points</source>
        <translation>RMSE nos pontos de validação</translation>
    </message>
    <message>
        <source>Gain on held-out points</source>
        <translation>Ganho nos pontos de validação</translation>
    </message>
    <message>
        <source>Largest errors</source>
        <translation>Maiores erros</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Previsto</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erro</translation>
    </message>
    <message>
        <source>%1: RMSE %2 dB</source>
        <translation>%1: RMSE de %2 dB</translation>
    </message>
    <message>
        <source>Its mean error is %1 dB and its deviation %2 dB, over %3 points.</source>
        <translation>O erro médio é de %1 dB e o desvio, de %2 dB, em %3 pontos.</translation>
    </message>
    <message>
        <source>As they stand, %1 is nearest, with an RMSE of %2 dB.</source>
        <translation>Sem calibração, %1 é o mais próximo, com RMSE de %2 dB.</translation>
    </message>
    <message>
        <source>A mean error this large points to a wrong unit, power, antenna or transmitter.</source>
        <translation>Um erro médio tão grande indica unidade, potência, antena ou transmissor errados.</translation>
    </message>
    <message>
        <source>A calibration needs %1 points or more, in several places.</source>
        <translation>Uma calibração precisa de %1 pontos ou mais, em vários lugares.</translation>
    </message>
    <message>
        <source>%1, and %2 dB once calibrated</source>
        <translation>%1, e de %2 dB após calibrar</translation>
    </message>
    <message>
        <source>The calibration gains %1 dB on points that were not used to fit it.</source>
        <translation>A calibração ganha %1 dB em pontos que não entraram no ajuste.</translation>
    </message>
    <message>
        <source>The calibration gains nothing on held-out points; use the model as it is.</source>
        <translation>A calibração nada ganha nos pontos de validação; use o modelo como está.</translation>
    </message>
    <message>
        <source>The distances span too little for a slope, so none is fitted.</source>
        <translation>As distâncias variam pouco demais para uma inclinação, que não é ajustada.</translation>
    </message>
    <message>
        <source>The project has no land cover, so no clutter losses are fitted.</source>
        <translation>O projeto não tem uso do solo, e por isso não se ajustam perdas de clutter.</translation>
    </message>
    <message>
        <source>A calibrated layer</source>
        <translation>Uma camada calibrada</translation>
    </message>
    <message>
        <source>Readings at the receiver&apos;s floor are left out (%1), which makes the weak end look better than it is.</source>
        <translation>As leituras no piso do receptor ficam de fora (%1), o que faz os sinais fracos parecerem melhores do que são.</translation>
    </message>
    <message>
        <source>Readings nearer than %1 km are left out: %2.</source>
        <translation>Leituras a menos de %1 km, que ficam de fora: %2.</translation>
    </message>
    <message>
        <source>Readings beyond the transmitter&apos;s radius of %1 km are left out: %2.</source>
        <translation>Leituras além do raio de %1 km do transmissor, que ficam de fora: %2.</translation>
    </message>
    <message>
        <source>It has %1 points, and the limit is %2. Choose a larger averaging square.</source>
        <translation>São %1 pontos, e o limite é %2. Escolha um quadrado de média maior.</translation>
    </message>
    <message>
        <source>Physical optics is slow, and beyond %1 points is compared only as the model to calibrate.</source>
        <translation>A óptica física é lenta e, acima de %1 pontos, só é comparada quando é o modelo a calibrar.</translation>
    </message>
    <message>
        <source>%1 is not compared. %2</source>
        <translation>%1 não é comparado. %2</translation>
    </message>
    <message>
        <source>Points with terrain missing on their paths are left out: %1.</source>
        <translation>Pontos sem terreno no percurso, que ficam de fora: %1.</translation>
    </message>
    <message>
        <source>Choose the transmitter that was measured.</source>
        <translation>Escolha o transmissor que foi medido.</translation>
    </message>
    <message>
        <source>it is on the air for %1 hours, more than the %2 that are licensed.</source>
        <translation>fica no ar por %1 horas, mais que as %2 licenciadas.</translation>
    </message>
    <message>
        <source>Broadcasting</source>
        <translation>Radiodifusão</translation>
    </message>
    <message>
        <source>Homes tuned in</source>
        <translation>Residências sintonizadas</translation>
    </message>
    <message>
        <source>Population density</source>
        <translation>Densidade populacional</translation>
    </message>
    <message>
        <source>Denied area</source>
        <translation>Área negada</translation>
    </message>
    <message>
        <source>Time factor</source>
        <translation>Fator de tempo</translation>
    </message>
    <message>
        <source>Homes for each kHz and km² denied.</source>
        <translation>Residências por kHz e km² negados.</translation>
    </message>
    <message>
        <source>Everyone in the homes that are tuned in.</source>
        <translation>Todos os moradores das residências sintonizadas.</translation>
    </message>
    <message>
        <source>type the population density. Only a station of the project can take it from the population files.</source>
        <translation>digite a densidade populacional. Só uma estação do projeto pode obtê-la dos arquivos de população.</translation>
    </message>
    <message>
        <source>type the population density, or add population files that cover the station.</source>
        <translation>digite a densidade populacional, ou acrescente arquivos de população que cubram a estação.</translation>
    </message>
    <message>
        <source>The people inside the protected contour.</source>
        <translation>As pessoas dentro do contorno protegido.</translation>
    </message>
    <message>
        <source>The common measure takes it as digital only where it has the rate of a programme.</source>
        <translation>A medida comum só o considera digital se houver a taxa de um programa.</translation>
    </message>
    <message>
        <source>the rules &quot;%1&quot; have no co-channel ratio for its service.</source>
        <translation>as regras &quot;%1&quot; não têm relação cocanal para o seu serviço.</translation>
    </message>
    <message>
        <source>On separate channels</source>
        <translation>Em canais separados</translation>
    </message>
    <message>
        <source>Each transmitter denies a channel of its own, so their areas add.</source>
        <translation>Cada transmissor nega um canal próprio, e as áreas se somam.</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Eficiência</translation>
    </message>
    <message>
        <source>The network is better by</source>
        <translation>A rede é melhor em</translation>
    </message>
    <message>
        <source>its ground wave is still above %1 dBµV/m at 10 000 km.</source>
        <translation>a onda de superfície ainda passa de %1 dBµV/m a 10 000 km.</translation>
    </message>
    <message>
        <source>Where the ground wave of %1 kW falls to %2 dBµV/m.</source>
        <translation>Onde a onda de superfície de %1 kW cai a %2 dBµV/m.</translation>
    </message>
    <message>
        <source>its interfering radius, %1 km, is less than its protected one, %2 km.</source>
        <translation>o raio interferente, %1 km, é menor que o protegido, %2 km.</translation>
    </message>
    <message>
        <source>At night</source>
        <translation>À noite</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>De dia</translation>
    </message>
    <message>
        <source>Protected radius</source>
        <translation>Raio protegido</translation>
    </message>
    <message>
        <source>Interfering radius</source>
        <translation>Raio interferente</translation>
    </message>
    <message>
        <source>Modulation, with programmes by its rate</source>
        <translation>Modulação, com programas conforme a taxa</translation>
    </message>
    <message>
        <source>A short-wave station serves by its sky wave, which is not computed. Type its radii.</source>
        <translation>Uma estação de ondas curtas atende pela onda ionosférica, que não é calculada. Digite os raios.</translation>
    </message>
    <message>
        <source>At night the sky wave interferes far beyond the ground wave. Type that radius.</source>
        <translation>À noite a onda ionosférica interfere muito além da onda de superfície. Digite esse raio.</translation>
    </message>
    <message>
        <source>Day and night, weighted by their hours.</source>
        <translation>Dia e noite, ponderados pelas suas horas.</translation>
    </message>
    <message>
        <source>K is the efficiency with equal areas.</source>
        <translation>K é a eficiência com áreas iguais.</translation>
    </message>
    <message>
        <source>its band leaves a sector less than one channel.</source>
        <translation>a faixa deixa menos de um canal por setor.</translation>
    </message>
    <message>
        <source>By Erlang B, for %1 channels at %2 %.</source>
        <translation>Por Erlang B, para %1 canais a %2 %.</translation>
    </message>
    <message>
        <source>its table of users by area is empty.</source>
        <translation>a tabela de usuários por área está vazia.</translation>
    </message>
    <message>
        <source>the layer &quot;%1&quot; covers nothing.</source>
        <translation>a camada &quot;%1&quot; não cobre nada.</translation>
    </message>
    <message>
        <source>In the busy hour.</source>
        <translation>Na hora de maior movimento.</translation>
    </message>
    <message>
        <source>The sum of users × Erlangs for each, over %1 users.</source>
        <translation>A soma de usuários × Erlangs de cada um, para %1 usuários.</translation>
    </message>
    <message>
        <source>Cellular</source>
        <translation>Celular</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Tráfego</translation>
    </message>
    <message>
        <source>The traffic of the busy hour.</source>
        <translation>O tráfego da hora de maior movimento.</translation>
    </message>
    <message>
        <source>its S/I would need more than 10 000 cells to a cluster.</source>
        <translation>a S/I exigiria mais de 10 000 células por grupo.</translation>
    </message>
    <message>
        <source>Reuse factor</source>
        <translation>Fator de reúso</translation>
    </message>
    <message>
        <source>The smallest cluster of hexagons whose S/I reaches %1 dB.</source>
        <translation>O menor grupo de hexágonos cuja S/I chega a %1 dB.</translation>
    </message>
    <message>
        <source>Channels of a sector</source>
        <translation>Canais por setor</translation>
    </message>
    <message>
        <source>Its whole part counts.</source>
        <translation>Conta a parte inteira.</translation>
    </message>
    <message>
        <source>Traffic of a sector</source>
        <translation>Tráfego por setor</translation>
    </message>
    <message>
        <source>Area of a sector</source>
        <translation>Área de um setor</translation>
    </message>
    <message>
        <source>CDMA needs the rate of a call.</source>
        <translation>CDMA precisa da taxa de uma chamada.</translation>
    </message>
    <message>
        <source>Pole capacity</source>
        <translation>Capacidade de polo</translation>
    </message>
    <message>
        <source>Area served</source>
        <translation>Área atendida</translation>
    </message>
    <message>
        <source>All its channels in use.</source>
        <translation>Todos os canais em uso.</translation>
    </message>
    <message>
        <source>Cell radius</source>
        <translation>Raio da célula</translation>
    </message>
    <message>
        <source>Loss that the downlink allows</source>
        <translation>Perda admitida na descida</translation>
    </message>
    <message>
        <source>Loss that the uplink allows</source>
        <translation>Perda admitida na subida</translation>
    </message>
    <message>
        <source>Loss at 1 km</source>
        <translation>Perda a 1 km</translation>
    </message>
    <message>
        <source>K is the gain of suburban or open surroundings.</source>
        <translation>K é o ganho do entorno suburbano ou aberto.</translation>
    </message>
    <message>
        <source>What the modulation needs</source>
        <translation>O que a modulação exige</translation>
    </message>
    <message>
        <source>a fade margin of %1 dB leaves no degradation to allow, after the least margin of %2 dB and the existing %3 dB.</source>
        <translation>uma margem de desvanecimento de %1 dB não deixa degradação a admitir, após a margem mínima de %2 dB e os %3 dB existentes.</translation>
    </message>
    <message>
        <source>Of a sector with the area of all the stretches whose loss, by delta-Bullington on the terrain, is less than that.</source>
        <translation>De um setor com a área de todos os trechos cuja perda, por delta-Bullington sobre o relevo, é menor que essa.</translation>
    </message>
    <message>
        <source>Ad is the loss to the earth&apos;s bulge at that distance.</source>
        <translation>Ad é a perda pela curvatura da Terra nessa distância.</translation>
    </message>
    <message>
        <source>Q is the sum of R² over the %1 sectors. θ2 is the other antenna&apos;s beam, within which it must point here.</source>
        <translation>Q é a soma de R² nos %1 setores. θ2 é o feixe da outra antena, dentro do qual ela deve apontar para cá.</translation>
    </message>
    <message>
        <source>a typed system has no place, so it cannot be measured on the terrain.</source>
        <translation>um sistema digitado não tem local e não pode ser medido sobre o relevo.</translation>
    </message>
    <message>
        <source>Denied by the receiver at %1</source>
        <translation>Negada pelo receptor em %1</translation>
    </message>
    <message>
        <source>Denied by the transmitter at %1</source>
        <translation>Negada pelo transmissor em %1</translation>
    </message>
    <message>
        <source>Interference limit</source>
        <translation>Interferência limite</translation>
    </message>
    <message>
        <source>Loss needed, longest sector</source>
        <translation>Perda necessária, maior setor</translation>
    </message>
    <message>
        <source>At %1° from the boresight.</source>
        <translation>A %1° do eixo.</translation>
    </message>
    <message>
        <source>Its radius</source>
        <translation>O seu raio</translation>
    </message>
    <message>
        <source>Denied by receivers</source>
        <translation>Negada por receptores</translation>
    </message>
    <message>
        <source>Denied by transmitters</source>
        <translation>Negada por transmissores</translation>
    </message>
    <message>
        <source>%1: %2 sectors may reach beyond the terrain, or beyond 300 km, so the area may be larger.</source>
        <translation>%1: %2 setores podem ir além do relevo, ou de 300 km, e a área pode ser maior.</translation>
    </message>
    <message>
        <source>Sectors of %1° are wider than the beam of %2°, so the area is overstated. Use more of them.</source>
        <translation>Setores de %1° são mais largos que o feixe de %2°, e a área fica superestimada. Use mais setores.</translation>
    </message>
    <message>
        <source>What moves it</source>
        <translation>O que a altera</translation>
    </message>
    <message>
        <source>Common measure</source>
        <translation>Medida comum</translation>
    </message>
    <message>
        <source>Common measure, in users</source>
        <translation>Medida comum, em usuários</translation>
    </message>
    <message>
        <source>it denies no area, so it has no efficiency.</source>
        <translation>não nega área alguma e não tem eficiência.</translation>
    </message>
    <message>
        <source>Within each class</source>
        <translation>Em cada classe</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unid.</translation>
    </message>
    <message>
        <source>Relative</source>
        <translation>Relativa</translation>
    </message>
    <message>
        <source>Reference system</source>
        <translation>Sistema de referência</translation>
    </message>
    <message>
        <source>A system is compared only with those of its class and unit.</source>
        <translation>Um sistema só é comparado com os da sua classe e unidade.</translation>
    </message>
    <message>
        <source>Digital systems</source>
        <translation>Sistemas digitais</translation>
    </message>
    <message>
        <source>Analogue systems</source>
        <translation>Sistemas analógicos</translation>
    </message>
    <message>
        <source>The common measure is the only one that holds across classes, and it is the rougher.</source>
        <translation>A medida comum é a única que vale entre classes, e é a menos precisa.</translation>
    </message>
    <message>
        <source>Change (dB)</source>
        <translation>Variação (dB)</translation>
    </message>
    <message>
        <source>Change of gain (dB)</source>
        <translation>Variação do ganho (dB)</translation>
    </message>
    <message>
        <source>Antenna height</source>
        <translation>Altura da antena</translation>
    </message>
    <message>
        <source>Spectrum efficiency</source>
        <translation>Eficiência de uso do espectro</translation>
    </message>
    <message>
        <source>%1. It denies others %2 MHz·km².</source>
        <translation>%1. Nega a outros %2 MHz·km².</translation>
    </message>
    <message>
        <source>Efficiency comparison</source>
        <translation>Comparação de eficiências</translation>
    </message>
    <message>
        <source>%1: there is no efficiency study to compare.</source>
        <translation>%1: não há estudo de eficiência a comparar.</translation>
    </message>
    <message>
        <source>Systems</source>
        <translation>Sistemas</translation>
    </message>
    <message>
        <source>Those that could be measured.</source>
        <translation>Os que puderam ser medidos.</translation>
    </message>
    <message>
        <source>%1: the best</source>
        <translation>%1: o melhor</translation>
    </message>
    <message>
        <source>The best by the common measure.</source>
        <translation>O melhor pela medida comum.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; leads by the common measure.</source>
        <translation>%1: &quot;%2&quot; lidera pela medida comum.</translation>
    </message>
    <message>
        <source>Systems compared: %1</source>
        <translation>Sistemas comparados: %1</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 não é um número inteiro.</translation>
    </message>
    <message>
        <source>The area that the passive repeater of &quot;%1&quot; denies is not counted.</source>
        <translation>A área negada pelo repetidor passivo de &quot;%1&quot; não é contada.</translation>
    </message>
    <message>
        <source>The critical C/I is the %1 dB of %2, not the typed one.</source>
        <translation>A C/I crítica é a de %2, %1 dB, e não a digitada.</translation>
    </message>
    <message>
        <source>With frequency diversity, &quot;%1&quot; takes two channels.</source>
        <translation>Com diversidade de frequência, &quot;%1&quot; ocupa dois canais.</translation>
    </message>
    <message>
        <source>From the project</source>
        <translation>Do projeto</translation>
    </message>
    <message>
        <source>As typed.</source>
        <translation>Como digitado.</translation>
    </message>
    <message>
        <source>The whole capacity of one direction.</source>
        <translation>Toda a capacidade de um sentido.</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>Informação</translation>
    </message>
    <message>
        <source>It holds 99.5 % of the power of the mask &quot;%1&quot;.</source>
        <translation>Contém 99,5 % da potência da máscara &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The mask &quot;%1&quot; has distributions, which count at their means.</source>
        <translation>A máscara &quot;%1&quot; tem distribuições, que contam pelas suas médias.</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Largura de faixa</translation>
    </message>
    <message>
        <source>Denied radius</source>
        <translation>Raio negado</translation>
    </message>
    <message>
        <source>From the boresight</source>
        <translation>A partir do eixo</translation>
    </message>
    <message>
        <source>Sectors</source>
        <translation>Setores</translation>
    </message>
    <message>
        <source>Denied by</source>
        <translation>Negada por</translation>
    </message>
    <message>
        <source>Of the first direction, from the boresight. Neighbouring sectors are gathered, with the longest radius. An area is less than the outline on the map, as it counts only where the other station&apos;s beam points this way.</source>
        <translation>Do primeiro sentido, a partir do eixo. Setores vizinhos são reunidos, com o maior raio. A área é menor que o contorno no mapa, pois só conta quando o feixe da outra estação aponta para cá.</translation>
    </message>
    <message>
        <source>Modulation, at the same fade margin</source>
        <translation>Modulação, com a mesma margem</translation>
    </message>
    <message>
        <source>Antenna, by ITU-R F.699</source>
        <translation>Antena, pela ITU-R F.699</translation>
    </message>
    <message>
        <source>each terminal</source>
        <translation>cada terminal</translation>
    </message>
    <message>
        <source>Denied by the base</source>
        <translation>Negada pela base</translation>
    </message>
    <message>
        <source>the sector &quot;%1&quot; has no terminal.</source>
        <translation>o setor &quot;%1&quot; não tem terminal.</translation>
    </message>
    <message>
        <source>Point to multipoint</source>
        <translation>Ponto-multiponto</translation>
    </message>
    <message>
        <source>The base&apos;s, and the sum of the terminals&apos;, with no allowance for overlap.</source>
        <translation>A da base mais a soma das dos terminais, sem descontar sobreposições.</translation>
    </message>
    <message>
        <source>Point to point</source>
        <translation>Ponto a ponto</translation>
    </message>
    <message>
        <source>Path length</source>
        <translation>Comprimento do enlace</translation>
    </message>
    <message>
        <source>Each is the mean of the two directions.</source>
        <translation>Cada uma é a média dos dois sentidos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken to send its peak ERP all round.</source>
        <translation>Supõe-se que &quot;%1&quot; irradia a ERP máxima em todas as direções.</translation>
    </message>
    <message>
        <source>its table of stations is empty.</source>
        <translation>a tabela de estações está vazia.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Estações</translation>
    </message>
    <message>
        <source>Denied</source>
        <translation>Negado</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>Ocupação</translation>
    </message>
    <message>
        <source>Occupancy</source>
        <translation>Ocupação</translation>
    </message>
    <message>
        <source>Trunked radio</source>
        <translation>Troncalizado</translation>
    </message>
    <message>
        <source>The sum over the cells of the share of the busy hour in which any station occupies each. The stations are busy independently.</source>
        <translation>A soma, nas células, da fração da hora de maior movimento em que alguma estação ocupa cada uma. As estações se ocupam de forma independente.</translation>
    </message>
    <message>
        <source>Cells occupied</source>
        <translation>Células ocupadas</translation>
    </message>
    <message>
        <source>A station covers or denies more than 10 % of each.</source>
        <translation>Uma estação cobre ou nega mais de 10 % de cada uma.</translation>
    </message>
    <message>
        <source>Service area</source>
        <translation>Área de serviço</translation>
    </message>
    <message>
        <source>The efficiency grows as the cells shrink, so compare only systems on one grid.</source>
        <translation>A eficiência cresce quando as células diminuem; compare só sistemas na mesma grade.</translation>
    </message>
    <message>
        <source>its grid would be %1 cells across, where %2 is the most.</source>
        <translation>a grade teria %1 células de lado, e o máximo é %2.</translation>
    </message>
    <message>
        <source>%1: it has no TV or FM station.</source>
        <translation>%1: não há estação de TV ou FM.</translation>
    </message>
    <message>
        <source>Rows of services other than TV and FM, which are left out: %1.</source>
        <translation>Linhas de serviços que não são TV nem FM, deixadas de fora: %1.</translation>
    </message>
    <message>
        <source>%1: the multipath occurrence factor of %2 % is too large for the method to give a value.</source>
        <translation>%1: o fator de ocorrência de multipercurso de %2 % é grande demais para o método dar um valor.</translation>
    </message>
    <message>
        <source>%1 has a column %2 already; its values are replaced.</source>
        <translation>%1 já tem uma coluna %2; seus valores são substituídos.</translation>
    </message>
    <message>
        <source>the model has no value for these inputs.</source>
        <translation>o modelo não tem valor para estas entradas.</translation>
    </message>
    <message>
        <source>%1 gives %2 km, but distance_km is %3.</source>
        <translation>%1 dá %2 km, mas distance_km é %3.</translation>
    </message>
    <message>
        <source>%1: the layer has no contour levels to write.</source>
        <translation>%1: a camada não tem níveis de contorno para gravar.</translation>
    </message>
    <message>
        <source>Contour lines</source>
        <translation>Contornos</translation>
    </message>
    <message>
        <source>Pasted row %1 (%2) was left out. %3</source>
        <translation>A linha colada %1 (%2) foi ignorada. %3</translation>
    </message>
    <message>
        <source>The pasted column &quot;%1&quot; matches no field.</source>
        <translation>A coluna colada &quot;%1&quot; não corresponde a nenhum campo.</translation>
    </message>
    <message>
        <source>%1 columns were pasted where there is room for %2.</source>
        <translation>Foram coladas %1 colunas onde cabem %2.</translation>
    </message>
    <message>
        <source>it has neither an ERP nor a class.</source>
        <translation>não tem ERP nem classe.</translation>
    </message>
    <message>
        <source>Stations with no antenna height, which are given 40 m: %1.</source>
        <translation>Estações sem altura de antena, que recebem 40 m: %1.</translation>
    </message>
    <message>
        <source>Foreign stations whose height is taken as above ground, though it may be over the mean terrain: %1.</source>
        <translation>Estações estrangeiras cuja altura é tomada como sobre o solo, embora possa ser sobre o nível médio do terreno: %1.</translation>
    </message>
    <message>
        <source>Patterns that are read as attenuation in dB from true north, which ANATEL has not confirmed: %1.</source>
        <translation>Diagramas lidos como atenuação em dB a partir do norte verdadeiro, o que a ANATEL não confirmou: %1.</translation>
    </message>
    <message>
        <source>Patterns that cannot be read, whose stations get their ERP all round: %1.</source>
        <translation>Diagramas ilegíveis, cujas estações ficam com a ERP em todas as direções: %1.</translation>
    </message>
    <message>
        <source>Stations with limits in words, which are kept in their remarks and not applied: %1.</source>
        <translation>Estações com limitações em texto, mantidas nas observações e não aplicadas: %1.</translation>
    </message>
    <message>
        <source>TV stations whose row does not say whether they are digital, which are taken to be: %1.</source>
        <translation>Estações de TV cuja linha não diz se são digitais, e que são tomadas como tais: %1.</translation>
    </message>
    <message>
        <source>it is a row of totals.</source>
        <translation>é uma linha de totais.</translation>
    </message>
    <message>
        <source>channel %1 is at %2 MHz, but the row gives %3.</source>
        <translation>o canal %1 fica em %2 MHz, mas a linha traz %3.</translation>
    </message>
    <message>
        <source>its coordinates are 0, 0.</source>
        <translation>as coordenadas são 0, 0.</translation>
    </message>
    <message>
        <source>distance_km is %1, not beyond the %2 of the row before.</source>
        <translation>distance_km é %1, e não supera o valor %2 da linha anterior.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Falha</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Seção</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantidade</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>In words</source>
        <translation>Em palavras</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referência</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensagem</translation>
    </message>
    <message>
        <source>it ends too soon.</source>
        <translation>ele termina antes do fim.</translation>
    </message>
    <message>
        <source>an end tag does not match its start tag.</source>
        <translation>uma marca de fim não corresponde à de início.</translation>
    </message>
    <message>
        <source>an attribute is repeated.</source>
        <translation>um atributo está repetido.</translation>
    </message>
    <message>
        <source>more follows the end of the document.</source>
        <translation>há mais texto depois do fim do documento.</translation>
    </message>
    <message>
        <source>a character is out of place, such as a bare &amp; or a missing quotation mark.</source>
        <translation>há um caractere fora do lugar, como um &amp; solto ou aspas que faltam.</translation>
    </message>
    <message>
        <source>the XML is damaged at line %1: %2</source>
        <translation>o XML está danificado na linha %1: %2</translation>
    </message>
    <message>
        <source>it declares XML entities, which no file of places needs.</source>
        <translation>declara entidades XML, de que nenhum arquivo de posições precisa.</translation>
    </message>
    <message>
        <source>its elements nest more than %1 deep.</source>
        <translation>os elementos se aninham em mais de %1 níveis.</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Premissas</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Assunto</translation>
    </message>
    <message>
        <source>Assumption</source>
        <translation>Premissa</translation>
    </message>
    <message>
        <source>%1; interpolated bilinearly and sampled at half a cell or finer</source>
        <translation>%1; com interpolação bilinear e amostras a cada meia célula ou menos</translation>
    </message>
    <message>
        <source>Own profile</source>
        <translation>Perfil próprio</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Geometria</translation>
    </message>
    <message>
        <source>Geodesics on WGS 84; azimuths from true north; an earth radius of 6371 km for the bulge</source>
        <translation>Geodésicas no WGS 84; azimutes a partir do norte verdadeiro; raio terrestre de 6371 km para a curvatura</translation>
    </message>
    <message>
        <source>k = %1, %2 and %3; margins of %4 m for tree growth and %5 m for survey</source>
        <translation>k = %1, %2 e %3; margens de %4 m para crescimento de árvores e %5 m para o levantamento</translation>
    </message>
    <message>
        <source>Losses</source>
        <translation>Perdas</translation>
    </message>
    <message>
        <source>Free space ITU-R P.525-4; gases P.676-13 Annex 1 at %1 °C, %2 hPa and %3 g/m³; diffraction P.526-15 §4.5 (delta-Bullington) at the median k</source>
        <translation>Espaço livre ITU-R P.525-4; gases P.676-13 Anexo 1 a %1 °C, %2 hPa e %3 g/m³; difração P.526-15 §4.5 (delta-Bullington) no k mediano</translation>
    </message>
    <message>
        <source>Fading</source>
        <translation>Desvanecimento</translation>
    </message>
    <message>
        <source>Multipath %1; rain P.530-17 with P.838-3 and P.841; selective, cross-polar and diversity outage after P.530 §4 to §7, from secondary sources (see the manual)</source>
        <translation>Multipercurso %1; chuva P.530-17 com P.838-3 e P.841; indisponibilidade seletiva, por polarização cruzada e com diversidade segundo a P.530 §4 a §7, a partir de fontes secundárias (veja o manual)</translation>
    </message>
    <message>
        <source>Rain rate, 0.01 %</source>
        <translation>Taxa de chuva, 0,01 %</translation>
    </message>
    <message>
        <source>Refractivity gradient dN1</source>
        <translation>Grad. de refratividade dN1</translation>
    </message>
    <message>
        <source>Terrain roughness</source>
        <translation>Rugosidade do relevo</translation>
    </message>
    <message>
        <source>Geoclimatic factor K</source>
        <translation>Fator geoclimático K</translation>
    </message>
    <message>
        <source>Refractivity gradient dN75</source>
        <translation>Gradiente de refratividade dN75</translation>
    </message>
    <message>
        <source>Of an average year, in the worse direction, at %1; a mean time to repair of %2 h</source>
        <translation>De um ano médio, no pior sentido, com %1; tempo médio de reparo de %2 h</translation>
    </message>
    <message>
        <source>From this project&apos;s links only, in clear air at the median k; %1 dB of degradation is assumed at a receiver with no interferer, and %2 dB of isolation on one site</source>
        <translation>Apenas dos enlaces deste projeto, em céu claro e no k mediano; presumem-se %1 dB de degradação no receptor sem interferente e %2 dB de isolação no mesmo local</translation>
    </message>
    <message>
        <source>Antenna patterns</source>
        <translation>Diagramas de antena</translation>
    </message>
    <message>
        <source>measured cuts</source>
        <translation>cortes medidos</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>Conjunto de regras</translation>
    </message>
    <message>
        <source>%1, as of %2 (%3)</source>
        <translation>%1, vigente em %2 (%3)</translation>
    </message>
    <message>
        <source>Typical values, not a maker&apos;s</source>
        <translation>Valores típicos, não de fabricante</translation>
    </message>
    <message>
        <source>Waits for an earlier step.</source>
        <translation>Aguarda uma etapa anterior.</translation>
    </message>
    <message>
        <source>Terrain and profile</source>
        <translation>Relevo e perfil</translation>
    </message>
    <message>
        <source>%1 profile points</source>
        <translation>%1 pontos de perfil</translation>
    </message>
    <message>
        <source>This is illustrative terrain. Add or download real terrain.</source>
        <translation>Este é um relevo ilustrativo. Adicione ou baixe o relevo real.</translation>
    </message>
    <message>
        <source>Distance, azimuths and elevations</source>
        <translation>Distância, azimutes e elevações</translation>
    </message>
    <message>
        <source>Channel and plan</source>
        <translation>Canal e canalização</translation>
    </message>
    <message>
        <source>Radio and antennas</source>
        <translation>Rádio e antenas</translation>
    </message>
    <message>
        <source>Clearance at three values of k</source>
        <translation>Folga em três valores de k</translation>
    </message>
    <message>
        <source>Antenna and tower heights</source>
        <translation>Alturas de antenas e torres</translation>
    </message>
    <message>
        <source>Feeders and connectors</source>
        <translation>Alimentadores e conectores</translation>
    </message>
    <message>
        <source>Net loss</source>
        <translation>Atenuação líquida</translation>
    </message>
    <message>
        <source>Ground reflection</source>
        <translation>Reflexão no solo</translation>
    </message>
    <message>
        <source>not analysed</source>
        <translation>não analisada</translation>
    </message>
    <message>
        <source>No reflection deeper than 10 dB is left unguarded.</source>
        <translation>Nenhuma reflexão mais profunda que 10 dB fica sem proteção.</translation>
    </message>
    <message>
        <source>Dispersive fade margin</source>
        <translation>Margem dispersiva</translation>
    </message>
    <message>
        <source>Enter the modulation&apos;s signature in the radio&apos;s table.</source>
        <translation>Informe a assinatura da modulação na tabela do rádio.</translation>
    </message>
    <message>
        <source>Power and EIRP within the rules</source>
        <translation>Potência e EIRP dentro das regras</translation>
    </message>
    <message>
        <source>EIRP of %1 dBm</source>
        <translation>EIRP de %1 dBm</translation>
    </message>
    <message>
        <source>Add this band&apos;s limits to the rule set.</source>
        <translation>Adicione os limites desta faixa ao conjunto de regras.</translation>
    </message>
    <message>
        <source>Fade margin</source>
        <translation>Margem de desvanecimento</translation>
    </message>
    <message>
        <source>%1 dB of degradation</source>
        <translation>%1 dB de degradação</translation>
    </message>
    <message>
        <source>No interferer; %1 dB of degradation is assumed.</source>
        <translation>Sem interferente; presumem-se %1 dB de degradação.</translation>
    </message>
    <message>
        <source>Voice-channel budget</source>
        <translation>Balanço do canal de voz</translation>
    </message>
    <message>
        <source>%1 pW0p against an objective of %2</source>
        <translation>%1 pW0p para um objetivo de %2</translation>
    </message>
    <message>
        <source>Climate</source>
        <translation>Clima</translation>
    </message>
    <message>
        <source>Clear-air outage, year</source>
        <translation>Indisp. em céu claro, ano</translation>
    </message>
    <message>
        <source>Outage in rain, year</source>
        <translation>Indisp. sob chuva, ano</translation>
    </message>
    <message>
        <source>Equipment outage</source>
        <translation>Indisp. de equipamento</translation>
    </message>
    <message>
        <source>Enter the radio&apos;s mean time between failures.</source>
        <translation>Informe o tempo médio entre falhas do rádio.</translation>
    </message>
    <message>
        <source>Availability objective</source>
        <translation>Objetivo de disponibilidade</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Feito</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Verificar</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>Não atende</translation>
    </message>
    <message>
        <source>Another licensee&apos;s link: its thresholds are assumed, so its margin and availability are not judged.</source>
        <translation>Enlace de outra entidade: os limiares são presumidos, e por isso a margem e a disponibilidade não são avaliadas.</translation>
    </message>
    <message>
        <source>Checklist</source>
        <translation>Roteiro</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Fase</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Etapa</translation>
    </message>
    <message>
        <source>State of the step</source>
        <translation>Situação da etapa</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detalhe</translation>
    </message>
    <message>
        <source>Source: %1.</source>
        <translation>Fonte: %1.</translation>
    </message>
    <message>
        <source>ε is the path&apos;s inclination and hL the lower antenna&apos;s height above sea level.</source>
        <translation>ε é a inclinação do percurso e hL a altitude da antena mais baixa.</translation>
    </message>
    <message>
        <source>The deep-fade law: the margin is beyond the transition depth of %1 dB.</source>
        <translation>Lei do desvanecimento profundo: a margem supera a profundidade de transição de %1 dB.</translation>
    </message>
    <message>
        <source>The method for all percentages: the shape factor qa joins the deep-fade law at %1 dB.</source>
        <translation>Método para todas as porcentagens: o fator de forma qa encontra a lei do desvanecimento profundo em %1 dB.</translation>
    </message>
    <message>
        <source>Multipath</source>
        <translation>Multipercurso</translation>
    </message>
    <message>
        <source>Occurrence factor p0</source>
        <translation>Fator de ocorrência p0</translation>
    </message>
    <message>
        <source>Flat outage, worst month</source>
        <translation>Indisp. plana, pior mês</translation>
    </message>
    <message>
        <source>Worst month to year, ΔG</source>
        <translation>Do pior mês ao ano, ΔG</translation>
    </message>
    <message>
        <source>Flat outage, year</source>
        <translation>Indisp. plana, ano</translation>
    </message>
    <message>
        <source>Multipath activity η</source>
        <translation>Atividade multipercurso η</translation>
    </message>
    <message>
        <source>Mean echo delay</source>
        <translation>Atraso médio do eco</translation>
    </message>
    <message>
        <source>Selective outage, worst month</source>
        <translation>Indisp. seletiva, pior mês</translation>
    </message>
    <message>
        <source>Cross-polar outage, worst month</source>
        <translation>Indisp. por pol. cruzada, pior mês</translation>
    </message>
    <message>
        <source>XPD0 is the antennas&apos; XPD plus 5 dB, up to 40; Q = −10·log(0.7·η/P0); CI is the C/I that the modulation needs.</source>
        <translation>XPD0 é a XPD das antenas mais 5 dB, até 40; Q = −10·log(0,7·η/P0); CI é a C/I que a modulação exige.</translation>
    </message>
    <message>
        <source>Diversity</source>
        <translation>Diversidade</translation>
    </message>
    <message>
        <source>Space diversity improvement</source>
        <translation>Melhoria por div. de espaço</translation>
    </message>
    <message>
        <source>A second antenna improves only the direction that it receives.</source>
        <translation>Uma segunda antena só melhora o sentido que ela recebe.</translation>
    </message>
    <message>
        <source>Frequency diversity improvement</source>
        <translation>Melhoria por div. de frequência</translation>
    </message>
    <message>
        <source>Flat outage with diversity</source>
        <translation>Indisp. plana com diversidade</translation>
    </message>
    <message>
        <source>Selective outage with diversity</source>
        <translation>Indisp. seletiva com diversidade</translation>
    </message>
    <message>
        <source>u = 1 − ks², from a squared correlation of flat fading of %1.</source>
        <translation>u = 1 − ks², a partir de uma correlação quadrática do desvanecimento plano de %1.</translation>
    </message>
    <message>
        <source>Outage with diversity, worst month</source>
        <translation>Indisp. com diversidade, pior mês</translation>
    </message>
    <message>
        <source>Rain</source>
        <translation>Chuva</translation>
    </message>
    <message>
        <source>Specific attenuation</source>
        <translation>Atenuação específica</translation>
    </message>
    <message>
        <source>Distance factor</source>
        <translation>Fator de distância</translation>
    </message>
    <message>
        <source>Rain attenuation, 0.01 %</source>
        <translation>Atenuação por chuva, 0,01 %</translation>
    </message>
    <message>
        <source>Outage by rain fades, year</source>
        <translation>Indisp. por chuva, ano</translation>
    </message>
    <message>
        <source>There is no rain.</source>
        <translation>Não há chuva.</translation>
    </message>
    <message>
        <source>An upper bound: the power law never reaches a fade as deep as the margin.</source>
        <translation>Um limite superior: a lei de potência nunca chega a um desvanecimento tão profundo quanto a margem.</translation>
    </message>
    <message>
        <source>The power law of attenuation against time, solved for the margin. It is made for 0.001 to 1 %.</source>
        <translation>A lei de potência da atenuação em função do tempo, resolvida para a margem. Vale de 0,001 a 1 %.</translation>
    </message>
    <message>
        <source>Cross-polar outage in rain</source>
        <translation>Indisp. por pol. cruzada, chuva</translation>
    </message>
    <message>
        <source>Ap is the rain attenuation at which the XPD falls to what the modulation needs.</source>
        <translation>Ap é a atenuação por chuva em que a XPD cai ao valor que a modulação exige.</translation>
    </message>
    <message>
        <source>Along the geodesic on the WGS 84 ellipsoid, from %1 to %2.</source>
        <translation>Ao longo da geodésica no elipsoide WGS 84, de %1 a %2.</translation>
    </message>
    <message>
        <source>Slant range</source>
        <translation>Dist. inclinada</translation>
    </message>
    <message>
        <source>Elevation angle</source>
        <translation>Ângulo de elevação</translation>
    </message>
    <message>
        <source>With the other antenna where it is. S is the height to spare at the governing point, %1 km along the path and x from the other end.</source>
        <translation>Com a outra antena onde está. S é a sobra de altura no ponto determinante, no km %1 do percurso e a x da outra ponta.</translation>
    </message>
    <message>
        <source>Sites and path</source>
        <translation>Locais e percurso</translation>
    </message>
    <message>
        <source>Interpolated between the four nearest cells of the terrain.</source>
        <translation>Interpolada entre as quatro células mais próximas do relevo.</translation>
    </message>
    <message>
        <source>The end of the link&apos;s own profile.</source>
        <translation>A extremidade do perfil próprio do enlace.</translation>
    </message>
    <message>
        <source>Diversity antenna above ground</source>
        <translation>Antena de div. acima do solo</translation>
    </message>
    <message>
        <source>The least that the site rules allow for this link.</source>
        <translation>A menor que as regras de instalação permitem para este enlace.</translation>
    </message>
    <message>
        <source>Passive repeater at</source>
        <translation>Repetidor passivo em</translation>
    </message>
    <message>
        <source>From the design criteria.</source>
        <translation>Dos critérios de projeto.</translation>
    </message>
    <message>
        <source>In first Fresnel radii, with no margins, at k = %1 and %2 km along the path. Negative when the path is blocked.</source>
        <translation>Em raios da primeira zona de Fresnel, sem margens, com k = %1 e no km %2 do percurso. Negativa quando o percurso está obstruído.</translation>
    </message>
    <message>
        <source>Least clearance at</source>
        <translation>Folga mínima em</translation>
    </message>
    <message>
        <source>Where the clearance is the smallest share of the first Fresnel radius.</source>
        <translation>Onde a folga é a menor fração do raio da primeira zona de Fresnel.</translation>
    </message>
    <message>
        <source>Critical point at</source>
        <translation>Ponto crítico em</translation>
    </message>
    <message>
        <source>The point that needs the most height, which is often not the highest.</source>
        <translation>O ponto que exige mais altura, que muitas vezes não é o mais alto.</translation>
    </message>
    <message>
        <source>Earth bulge there</source>
        <translation>Curvatura da Terra ali</translation>
    </message>
    <message>
        <source>First Fresnel radius there</source>
        <translation>1º raio de Fresnel ali</translation>
    </message>
    <message>
        <source>At the critical point. M is the margins for tree growth and survey.</source>
        <translation>No ponto crítico. M são as margens para crescimento de árvores e para o levantamento.</translation>
    </message>
    <message>
        <source>Clearance at median k</source>
        <translation>Folga no k mediano</translation>
    </message>
    <message>
        <source>Clearance at minimum k</source>
        <translation>Folga no k mínimo</translation>
    </message>
    <message>
        <source>Clearance at third k</source>
        <translation>Folga no terceiro k</translation>
    </message>
    <message>
        <source>%1, leg %2</source>
        <translation>%1, lance %2</translation>
    </message>
    <message>
        <source>Diffraction loss at this k</source>
        <translation>Perda por difração neste k</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruído</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Confiabilidade</translation>
    </message>
    <message>
        <source>As entered in the project.</source>
        <translation>Como informado no projeto.</translation>
    </message>
    <message>
        <source>The radio is mounted on the antenna.</source>
        <translation>O rádio é acoplado à antena.</translation>
    </message>
    <message>
        <source>α is interpolated in the attenuation table of &quot;%1&quot;.</source>
        <translation>α é interpolado na tabela de atenuação de &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Conductor and dielectric loss from the dimensions of &quot;%1&quot;, which give %2 Ω and a TE11 cut-off of %3 MHz.</source>
        <translation>Perdas nos condutores e no dielétrico a partir das dimensões de &quot;%1&quot;, que dão %2 Ω e corte TE11 em %3 MHz.</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Equipamento</translation>
    </message>
    <message>
        <source>Channel plan</source>
        <translation>Canalização</translation>
    </message>
    <message>
        <source>Polarisation</source>
        <translation>Polarização</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Rádio</translation>
    </message>
    <message>
        <source>%1, adaptive</source>
        <translation>%1, adaptativa</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>Configuração</translation>
    </message>
    <message>
        <source>Emission designator</source>
        <translation>Designação de emissão</translation>
    </message>
    <message>
        <source>Feeder</source>
        <translation>Alimentador</translation>
    </message>
    <message>
        <source>Feeder length</source>
        <translation>Compr. do alimentador</translation>
    </message>
    <message>
        <source>Down the tower and on to the radio.</source>
        <translation>Da descida da torre até o rádio.</translation>
    </message>
    <message>
        <source>More for the slant range</source>
        <translation>Acréscimo pela dist. inclinada</translation>
    </message>
    <message>
        <source>Absorption by gases</source>
        <translation>Absorção por gases</translation>
    </message>
    <message>
        <source>Oxygen and water vapour, line by line, at %1 °C, %2 hPa and %3 g/m³.</source>
        <translation>Oxigênio e vapor d&apos;água, raia a raia, a %1 °C, %2 hPa e %3 g/m³.</translation>
    </message>
    <message>
        <source>That of a boundless mirror: the free-space loss of both legs less that of their total length.</source>
        <translation>O de um espelho infinito: a perda no espaço livre dos dois lances menos a do seu comprimento total.</translation>
    </message>
    <message>
        <source>β is the angle between the two legs.</source>
        <translation>β é o ângulo entre os dois lances.</translation>
    </message>
    <message>
        <source>ΔG is the pattern&apos;s loss in the direction of the path.</source>
        <translation>ΔG é a perda do diagrama na direção do percurso.</translation>
    </message>
    <message>
        <source>Signature area</source>
        <translation>Área da assinatura</translation>
    </message>
    <message>
        <source>Delta-Bullington over %1 km. Lba is the Bullington loss of the real profile, whose edge has ν = %2; Lbs and Lsph are the Bullington and spherical-earth losses of a smooth one.</source>
        <translation>Delta-Bullington em %1 km. Lba é a perda de Bullington do perfil real, cujo gume tem ν = %2; Lbs e Lsph são as perdas de Bullington e de Terra esférica de um perfil liso.</translation>
    </message>
    <message>
        <source>Losses in clear air</source>
        <translation>Perdas em céu claro</translation>
    </message>
    <message>
        <source>Second frequency</source>
        <translation>Segunda frequência</translation>
    </message>
    <message>
        <source>Gain of the passive repeater</source>
        <translation>Ganho do repetidor passivo</translation>
    </message>
    <message>
        <source>Free space, slant range, gases and diffraction, between isotropic antennas.</source>
        <translation>Espaço livre, distância inclinada, gases e difração, entre antenas isotrópicas.</translation>
    </message>
    <message>
        <source>Transmitting antenna gain</source>
        <translation>Ganho da antena transmissora</translation>
    </message>
    <message>
        <source>Receiving antenna gain</source>
        <translation>Ganho da antena receptora</translation>
    </message>
    <message>
        <source>Transmission loss</source>
        <translation>Perda de transmissão</translation>
    </message>
    <message>
        <source>Feeder loss, transmitter</source>
        <translation>Perda no alimentador, Tx</translation>
    </message>
    <message>
        <source>Feeder loss, receiver</source>
        <translation>Perda no alimentador, Rx</translation>
    </message>
    <message>
        <source>Connector loss, both ends</source>
        <translation>Perda nos conectores, A e B</translation>
    </message>
    <message>
        <source>Branching loss, both ends</source>
        <translation>Perda de ramificação, A e B</translation>
    </message>
    <message>
        <source>p is the further loss of a 1+1 configuration.</source>
        <translation>p é a perda adicional de uma configuração 1+1.</translation>
    </message>
    <message>
        <source>Other losses, both ends</source>
        <translation>Outras perdas, A e B</translation>
    </message>
    <message>
        <source>From the transmitter&apos;s output to the receiver&apos;s input. Rain is a fade, and is shown apart.</source>
        <translation>Da saída do transmissor à entrada do receptor. A chuva é um desvanecimento e aparece à parte.</translation>
    </message>
    <message>
        <source>With interf.</source>
        <translation>Com interf.</translation>
    </message>
    <message>
        <source>Each link&apos;s figures are those of its worse direction.</source>
        <translation>Os valores de cada enlace são os do seu pior sentido.</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rotas</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Rota</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>End to end, in the worse direction: the outages of the hops add.</source>
        <translation>De ponta a ponta, no pior sentido: as indisponibilidades dos saltos se somam.</translation>
    </message>
    <message>
        <source>The sum of its hops.</source>
        <translation>A soma dos seus saltos.</translation>
    </message>
    <message>
        <source>That of its slowest hop.</source>
        <translation>A do seu salto mais lento.</translation>
    </message>
    <message>
        <source>Uf and Ub are the hops&apos; outages summed forward and back.</source>
        <translation>Uf e Ub são as indisponibilidades dos saltos somadas na ida e na volta.</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Setor</translation>
    </message>
    <message>
        <source>Terminals</source>
        <translation>Terminais</translation>
    </message>
    <message>
        <source>Not failing</source>
        <translation>Sem falha</translation>
    </message>
    <message>
        <source>Least margin</source>
        <translation>Menor margem</translation>
    </message>
    <message>
        <source>Least availability</source>
        <translation>Menor disponib.</translation>
    </message>
    <message>
        <source>Downlink rate each</source>
        <translation>Descida por terminal</translation>
    </message>
    <message>
        <source>The terminals share the sector&apos;s time so that all get the same rate.</source>
        <translation>Os terminais dividem o tempo do setor de modo que todos tenham a mesma taxa.</translation>
    </message>
    <message>
        <source>1/Σ(1/R) over the mean throughputs R of the terminals that work.</source>
        <translation>1/Σ(1/R) sobre as vazões médias R dos terminais que funcionam.</translation>
    </message>
    <message>
        <source>Route polygon</source>
        <translation>Poligonal da rota</translation>
    </message>
    <message>
        <source>Towards</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>Angle to the next</source>
        <translation>Ângulo até o próximo</translation>
    </message>
    <message>
        <source>Interference matrix</source>
        <translation>Matriz de interferência</translation>
    </message>
    <message>
        <source>Victim \ source</source>
        <translation>Vítima \ fonte</translation>
    </message>
    <message>
        <source>I/N in dB at the worse receiver of each row&apos;s link, from each column&apos;s link. Empty where their spectra do not meet, or the source is not among a receiver&apos;s 24 strongest.</source>
        <translation>I/N em dB no pior receptor do enlace de cada linha, causada pelo enlace de cada coluna. Em branco onde os espectros não se tocam ou a fonte não está entre as 24 mais fortes de um receptor.</translation>
    </message>
    <message>
        <source>These are the %1 links most involved, of %2.</source>
        <translation>Estes são os %1 enlaces mais envolvidos, de %2.</translation>
    </message>
    <message>
        <source>I/N at &quot;%1&quot; from &quot;%2&quot;.</source>
        <translation>I/N em &quot;%1&quot; causada por &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Digital budget</source>
        <translation>Balanço digital</translation>
    </message>
    <message>
        <source>Noise figure</source>
        <translation>Figura de ruído</translation>
    </message>
    <message>
        <source>Receiver noise temperature</source>
        <translation>Temp. de ruído do receptor</translation>
    </message>
    <message>
        <source>System noise temperature</source>
        <translation>Temp. de ruído do sistema</translation>
    </message>
    <message>
        <source>A terrestrial antenna and its feeder are at about 290 K.</source>
        <translation>Uma antena terrestre e seu alimentador estão a cerca de 290 K.</translation>
    </message>
    <message>
        <source>kT·B·F at 290 K.</source>
        <translation>kT·B·F a 290 K.</translation>
    </message>
    <message>
        <source>S/N per bit, Eb/N0</source>
        <translation>S/N por bit, Eb/N0</translation>
    </message>
    <message>
        <source>Transmitters of other links whose spectrum reaches this receiver, up to the second adjacent channel.</source>
        <translation>Transmissores de outros enlaces cujo espectro alcança este receptor, até o segundo canal adjacente.</translation>
    </message>
    <message>
        <source>The power sum of the interferers, each through both antenna patterns, the terrain and the frequency offset.</source>
        <translation>A soma em potência dos interferentes, cada um através dos dois diagramas de antena, do relevo e do afastamento em frequência.</translation>
    </message>
    <message>
        <source>Co-polar interference</source>
        <translation>Interferência copolar</translation>
    </message>
    <message>
        <source>Cross-polar interference</source>
        <translation>Interf. de pol. cruzada</translation>
    </message>
    <message>
        <source>Noise and interference</source>
        <translation>Ruído e interferência</translation>
    </message>
    <message>
        <source>Feeder echo</source>
        <translation>Eco no alimentador</translation>
    </message>
    <message>
        <source>s is the VSWR.</source>
        <translation>s é o VSWR.</translation>
    </message>
    <message>
        <source>Antenna return loss</source>
        <translation>Perda de retorno da antena</translation>
    </message>
    <message>
        <source>Radio return loss</source>
        <translation>Perda de retorno do rádio</translation>
    </message>
    <message>
        <source>Carrier to echo</source>
        <translation>Portadora/eco</translation>
    </message>
    <message>
        <source>Echo delay</source>
        <translation>Atraso do eco</translation>
    </message>
    <message>
        <source>v is the feeder&apos;s velocity factor.</source>
        <translation>v é o fator de velocidade do alimentador.</translation>
    </message>
    <message>
        <source>System value</source>
        <translation>Valor de sistema</translation>
    </message>
    <message>
        <source>139 is −10·log(kTb) for a 3.1 kHz channel, and 2.5 dB the psophometric weighting.</source>
        <translation>139 é −10·log(kTb) para um canal de 3,1 kHz, e 2,5 dB é a ponderação psofométrica.</translation>
    </message>
    <message>
        <source>Noise, %1</source>
        <translation>Ruído, %1</translation>
    </message>
    <message>
        <source>thermal, 50 % of the time</source>
        <translation>térmico, 50 % do tempo</translation>
    </message>
    <message>
        <source>thermal, 80 % of the time</source>
        <translation>térmico, 80 % do tempo</translation>
    </message>
    <message>
        <source>echo of both feeders</source>
        <translation>eco dos dois alimentadores</translation>
    </message>
    <message>
        <source>co-polar interference</source>
        <translation>interferência copolar</translation>
    </message>
    <message>
        <source>cross-polar interference</source>
        <translation>interf. de pol. cruzada</translation>
    </message>
    <message>
        <source>Total noise</source>
        <translation>Ruído total</translation>
    </message>
    <message>
        <source>Thermal at 50 % of the time, echo, co-polar and cross-polar.</source>
        <translation>Térmico em 50 % do tempo, eco, copolar e de polarização cruzada.</translation>
    </message>
    <message>
        <source>Noise objective</source>
        <translation>Objetivo de ruído</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sim</translation>
    </message>
    <message>
        <source>no</source>
        <translation>não</translation>
    </message>
    <message>
        <source>Within the objective</source>
        <translation>Dentro do objetivo</translation>
    </message>
    <message>
        <source>Within 47 500 pW0p</source>
        <translation>Dentro de 47 500 pW0p</translation>
    </message>
    <message>
        <source>On one site the isolation of the design criteria stands in for gains and path.</source>
        <translation>No mesmo local, a isolação dos critérios de projeto substitui os ganhos e o percurso.</translation>
    </message>
    <message>
        <source>G is both antennas&apos; gains along the path, with their polarisations.</source>
        <translation>G são os ganhos das duas antenas na direção do percurso, com suas polarizações.</translation>
    </message>
    <message>
        <source>The true angle between the antenna&apos;s axis and the interfering path.</source>
        <translation>O ângulo real entre o eixo da antena e o percurso interferente.</translation>
    </message>
    <message>
        <source>Along the geodesic.</source>
        <translation>Ao longo da geodésica.</translation>
    </message>
    <message>
        <source>Delta-Bullington at the median k.</source>
        <translation>Delta-Bullington no k mediano.</translation>
    </message>
    <message>
        <source>Taken as 0: the terrain is missing, or the interferer is too weak to matter even in free space.</source>
        <translation>Tomada como 0: falta o relevo, ou o interferente é desprezível mesmo no espaço livre.</translation>
    </message>
    <message>
        <source>R is the rejection for the frequency offset.</source>
        <translation>R é a rejeição devida ao afastamento em frequência.</translation>
    </message>
    <message>
        <source>Strongest interferers</source>
        <translation>Interferentes mais fortes</translation>
    </message>
    <message>
        <source>Interfering link</source>
        <translation>Enlace interferente</translation>
    </message>
    <message>
        <source>Off axis, Tx</source>
        <translation>Fora do eixo, Tx</translation>
    </message>
    <message>
        <source>Off axis, Rx</source>
        <translation>Fora do eixo, Rx</translation>
    </message>
    <message>
        <source>The path is shorter than three wavelengths, so the free-space formula does not hold.</source>
        <translation>O percurso tem menos de três comprimentos de onda, então a fórmula do espaço livre não vale.</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Percurso</translation>
    </message>
    <message>
        <source>Line losses</source>
        <translation>Perdas de linha</translation>
    </message>
    <message>
        <source>Of the margin with interference: above 22 dB excellent, from 14 good, from 10 fair, and unsatisfactory below that.</source>
        <translation>Da margem com interferência: acima de 22 dB, excelente; a partir de 14, boa; a partir de 10, regular; abaixo disso, insatisfatória.</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Balanço</translation>
    </message>
    <message>
        <source>Transmit power</source>
        <translation>Potência de Tx</translation>
    </message>
    <message>
        <source>The most that the radio gives in %1.</source>
        <translation>A máxima que o rádio fornece em %1.</translation>
    </message>
    <message>
        <source>Branching, feeder, connector and other losses of the transmitting end, and its antenna&apos;s gain.</source>
        <translation>Perdas de ramificação, alimentador, conectores e outras da ponta transmissora, e o ganho da sua antena.</translation>
    </message>
    <message>
        <source>Received level</source>
        <translation>Nível recebido</translation>
    </message>
    <message>
        <source>In clear air, at the receiver&apos;s input; Ln is the net loss.</source>
        <translation>Em céu claro, na entrada do receptor; Ln é a atenuação líquida.</translation>
    </message>
    <message>
        <source>Threshold at BER 10⁻³</source>
        <translation>Limiar para BER 10⁻³</translation>
    </message>
    <message>
        <source>Threshold at BER 10⁻⁶</source>
        <translation>Limiar para BER 10⁻⁶</translation>
    </message>
    <message>
        <source>Fade margin, BER 10⁻⁶</source>
        <translation>Margem de desv., BER 10⁻⁶</translation>
    </message>
    <message>
        <source>Fade margin, BER 10⁻³</source>
        <translation>Margem de desv., BER 10⁻³</translation>
    </message>
    <message>
        <source>Threshold degradation</source>
        <translation>Degradação do limiar</translation>
    </message>
    <message>
        <source>Assumed, from the design criteria: no other link of the project reaches this receiver.</source>
        <translation>Presumida, dos critérios de projeto: nenhum outro enlace do projeto alcança este receptor.</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Conceito</translation>
    </message>
    <message>
        <source>Critical point: %1 km, %2 m to spare at k = %3</source>
        <translation>Ponto crítico: %1 km, sobram %2 m com k = %3</translation>
    </message>
    <message>
        <source>Critical point: %1 km, %2 m short at k = %3</source>
        <translation>Ponto crítico: %1 km, faltam %2 m com k = %3</translation>
    </message>
    <message>
        <source>Reflection, |ρ| = %1</source>
        <translation>Reflexão, |ρ| = %1</translation>
    </message>
    <message>
        <source>Reflection: level against antenna height</source>
        <translation>Reflexão: nível em função da altura da antena</translation>
    </message>
    <message>
        <source>Antenna above ground (m)</source>
        <translation>Antena acima do solo (m)</translation>
    </message>
    <message>
        <source>Relative level (dB)</source>
        <translation>Nível relativo (dB)</translation>
    </message>
    <message>
        <source>Moving the antenna at %1</source>
        <translation>Movendo a antena em %1</translation>
    </message>
    <message>
        <source>Reflection: level against k</source>
        <translation>Reflexão: nível em função de k</translation>
    </message>
    <message>
        <source>Main antennas</source>
        <translation>Antenas principais</translation>
    </message>
    <message>
        <source>Diversity antenna at %1</source>
        <translation>Antena de diversidade em %1</translation>
    </message>
    <message>
        <source>Reflection point at</source>
        <translation>Ponto de reflexão em</translation>
    </message>
    <message>
        <source>Reflections are not analysed on a link with a passive repeater.</source>
        <translation>As reflexões não são analisadas em enlace com repetidor passivo.</translation>
    </message>
    <message>
        <source>The path is blocked, or the fitted plane has no specular point within its stretch.</source>
        <translation>O percurso está obstruído, ou o plano ajustado não tem ponto especular dentro do seu trecho.</translation>
    </message>
    <message>
        <source>On the effective earth at the median k, over a plane fitted to the profile from %1 to %2 km.</source>
        <translation>Na Terra equivalente do k mediano, sobre um plano ajustado ao perfil de %1 a %2 km.</translation>
    </message>
    <message>
        <source>h1 and h2 are the antennas&apos; heights above the plane that touches the earth at the reflection point.</source>
        <translation>h1 e h2 são as alturas das antenas acima do plano tangente à Terra no ponto de reflexão.</translation>
    </message>
    <message>
        <source>Grazing angle</source>
        <translation>Ângulo rasante</translation>
    </message>
    <message>
        <source>Path difference</source>
        <translation>Diferença de percurso</translation>
    </message>
    <message>
        <source>Effective reflection coefficient</source>
        <translation>Coeficiente de reflexão efetivo</translation>
    </message>
    <message>
        <source>Fresnel&apos;s coefficient, divergence, a roughness of %1 m, the antennas&apos; discrimination and shielding by the terrain.</source>
        <translation>Coeficiente de Fresnel, divergência, rugosidade de %1 m, discriminação das antenas e blindagem pelo relevo.</translation>
    </message>
    <message>
        <source>Level relative to the direct ray</source>
        <translation>Nível relativo ao raio direto</translation>
    </message>
    <message>
        <source>φ is the phase of the reflection less 360°·δ/λ. It moves with k, so this is not part of the budget.</source>
        <translation>φ é a fase da reflexão menos 360°·δ/λ. Varia com k, por isso este valor não entra no balanço.</translation>
    </message>
    <message>
        <source>Deepest fade</source>
        <translation>Desvanec. máximo</translation>
    </message>
    <message>
        <source>Best diversity spacing</source>
        <translation>Melhor espaçamento de div.</translation>
    </message>
    <message>
        <source>S0 is the step on the tower that changes δ by half a wavelength, and n the least odd number that gives 3 m or more.</source>
        <translation>S0 é o deslocamento na torre que altera δ em meio comprimento de onda, e n o menor ímpar que dá 3 m ou mais.</translation>
    </message>
    <message>
        <source>The radio has no MTBF, so equipment failures are not counted.</source>
        <translation>O rádio não tem MTBF, então as falhas de equipamento não são contadas.</translation>
    </message>
    <message>
        <source>Two terminals, either of which stops the link.</source>
        <translation>Dois terminais; a falha de qualquer um interrompe o enlace.</translation>
    </message>
    <message>
        <source>The full rate needs all four terminals.</source>
        <translation>A taxa plena exige os quatro terminais.</translation>
    </message>
    <message>
        <source>An end is out only while both of its terminals are.</source>
        <translation>Uma ponta só fica fora enquanto seus dois terminais estão fora.</translation>
    </message>
    <message>
        <source>The link does not work even with no fading.</source>
        <translation>O enlace não funciona nem sem desvanecimento.</translation>
    </message>
    <message>
        <source>From the worst month to the year by the same ratio as flat fading.</source>
        <translation>Do pior mês ao ano, na mesma razão do desvanecimento plano.</translation>
    </message>
    <message>
        <source>Flat, selective and cross-polar outage together.</source>
        <translation>Soma das indisponibilidades plana, seletiva e por polarização cruzada.</translation>
    </message>
    <message>
        <source>Clear-air outage, worst month</source>
        <translation>Indisp. em céu claro, pior mês</translation>
    </message>
    <message>
        <source>The larger of the outages by attenuation and by cross-polar interference.</source>
        <translation>A maior entre as indisponibilidades por atenuação e por interferência de polarização cruzada.</translation>
    </message>
    <message>
        <source>Outage in rain, worst month</source>
        <translation>Indisp. sob chuva, pior mês</translation>
    </message>
    <message>
        <source>Q = 2.85·p^−0.13 for small percentages, and at most 12.</source>
        <translation>Q = 2,85·p^−0,13 para porcentagens pequenas, e no máximo 12.</translation>
    </message>
    <message>
        <source>Availability, worst month</source>
        <translation>Disponibilidade, pior mês</translation>
    </message>
    <message>
        <source>As if the worst months for multipath and for rain were the same month.</source>
        <translation>Como se o pior mês de multipercurso e o de chuva fossem o mesmo.</translation>
    </message>
    <message>
        <source>Availability, year</source>
        <translation>Disponibilidade, ano</translation>
    </message>
    <message>
        <source>Less the outages in clear air, in rain and of the equipment. The objective is %1 %.</source>
        <translation>Descontadas as indisponibilidades em céu claro, sob chuva e de equipamento. O objetivo é %1 %.</translation>
    </message>
    <message>
        <source>Outage a year</source>
        <translation>Indisp. por ano</translation>
    </message>
    <message>
        <source>U is 100 % less the availability.</source>
        <translation>U é 100 % menos a disponibilidade.</translation>
    </message>
    <message>
        <source>Mean throughput</source>
        <translation>Vazão média</translation>
    </message>
    <message>
        <source>Each modulation&apos;s rate, weighted by the share of the year for which it is the fastest that works.</source>
        <translation>A taxa de cada modulação, ponderada pela fração do ano em que ela é a mais rápida que funciona.</translation>
    </message>
    <message>
        <source>Adaptive modulation</source>
        <translation>Modulação adaptativa</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Time in this mode</source>
        <translation>Tempo neste modo</translation>
    </message>
    <message>
        <source>Share of the throughput</source>
        <translation>Parcela da vazão</translation>
    </message>
    <message>
        <source>The share of the year for which this modulation, or a faster one, works.</source>
        <translation>A fração do ano em que esta modulação, ou uma mais rápida, funciona.</translation>
    </message>
    <message>
        <source>The outage of the next faster modulation less that of this one.</source>
        <translation>A indisponibilidade da modulação imediatamente mais rápida menos a desta.</translation>
    </message>
    <message>
        <source>Fade depth against time, %1</source>
        <translation>Profundidade do desvanecimento em função do tempo, %1</translation>
    </message>
    <message>
        <source>Fade depth (dB)</source>
        <translation>Profundidade do desvanecimento (dB)</translation>
    </message>
    <message>
        <source>Exceeded (% of the year)</source>
        <translation>Excedido (% do ano)</translation>
    </message>
    <message>
        <source>Multipath, with no diversity</source>
        <translation>Multipercurso, sem diversidade</translation>
    </message>
    <message>
        <source>Frequency (MHz)</source>
        <translation>Frequência (MHz)</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Livre</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Em uso</translation>
    </message>
    <message>
        <source>ANATEL-style document. It is not an official form.</source>
        <translation>Documento no estilo da ANATEL. Não é um formulário oficial.</translation>
    </message>
    <message>
        <source>Licensee</source>
        <translation>Entidade</translation>
    </message>
    <message>
        <source>Form 011: request for a telecommunication service</source>
        <translation>Formulário 011: Solicitação de serviços de telecomunicações</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>Solicitação</translation>
    </message>
    <message>
        <source>Where the service is given</source>
        <translation>Área de prestação do serviço</translation>
    </message>
    <message>
        <source>State</source>
        <translation>UF</translation>
    </message>
    <message>
        <source>Frequencies asked for</source>
        <translation>Frequências solicitadas</translation>
    </message>
    <message>
        <source>Form 027: network diagram</source>
        <translation>Formulário 027: Diagrama de ligação da rede</translation>
    </message>
    <message>
        <source>Plane reflector</source>
        <translation>Refletor plano</translation>
    </message>
    <message>
        <source>%1, diversity</source>
        <translation>%1, diversidade</translation>
    </message>
    <message>
        <source>%1, passive</source>
        <translation>%1, passivo</translation>
    </message>
    <message>
        <source>Form 104: stations</source>
        <translation>Formulário 104: Descrição das estações</translation>
    </message>
    <message>
        <source>Antennas at %1</source>
        <translation>Antenas em %1</translation>
    </message>
    <message>
        <source>Antenna type code</source>
        <translation>Cód. do tipo de antena</translation>
    </message>
    <message>
        <source>Approval code</source>
        <translation>Código de homologação</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganho</translation>
    </message>
    <message>
        <source>Front-to-back ratio</source>
        <translation>Relação frente/costas</translation>
    </message>
    <message>
        <source>Beamwidth</source>
        <translation>Abertura do feixe</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Elevação</translation>
    </message>
    <message>
        <source>Form 105: frequencies</source>
        <translation>Formulário 105: Frequências</translation>
    </message>
    <message>
        <source>Emissions</source>
        <translation>Emissões</translation>
    </message>
    <message>
        <source>Station class</source>
        <translation>Classe da estação</translation>
    </message>
    <message>
        <source>Sends</source>
        <translation>Transmite</translation>
    </message>
    <message>
        <source>Receives</source>
        <translation>Recebe</translation>
    </message>
    <message>
        <source>Form 165: description of the system</source>
        <translation>Formulário 165: Descrição do sistema</translation>
    </message>
    <message>
        <source>Topology</source>
        <translation>Topologia</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Limiar</translation>
    </message>
    <message>
        <source>point to point</source>
        <translation>ponto a ponto</translation>
    </message>
    <message>
        <source>point to multipoint</source>
        <translation>ponto-multiponto</translation>
    </message>
    <message>
        <source>The project has no links, so nothing can be concluded.</source>
        <translation>O projeto não tem enlaces, portanto nada se pode concluir.</translation>
    </message>
    <message>
        <source>Links in the project: %1. Failing a criterion or not computed: %2. As it stands, the design does NOT meet its objectives.</source>
        <translation>Enlaces do projeto: %1; destes, não atendem a algum critério ou não puderam ser calculados: %2. Tal como está, o projeto NÃO atende aos seus objetivos.</translation>
    </message>
    <message>
        <source>Each link meets its criteria, but a route does not. As it stands, the design does NOT meet its objectives.</source>
        <translation>Cada enlace atende aos seus critérios, mas há rota que não atende. Tal como está, o projeto NÃO atende aos seus objetivos.</translation>
    </message>
    <message>
        <source>All the project&apos;s links (%1) meet the criteria of clearance, margin and availability and break none of the rules checked, under the assumptions and with any remarks below.</source>
        <translation>Todos os enlaces do projeto (%1) atendem aos critérios de folga, margem e disponibilidade e não infringem nenhuma das regras verificadas, sob as premissas e com as eventuais observações abaixo.</translation>
    </message>
    <message>
        <source>Conclusive statement</source>
        <translation>Laudo conclusivo</translation>
    </message>
    <message>
        <source>The study stands on illustrative terrain, which is made up, and cannot support a filing.</source>
        <translation>O estudo se baseia em relevo ilustrativo, que é fictício, e não pode instruir um pedido de licenciamento.</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observações</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Observação</translation>
    </message>
    <message>
        <source>Responsible engineer</source>
        <translation>Engenheiro responsável</translation>
    </message>
    <message>
        <source>Missing fields</source>
        <translation>Campos em falta</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>não informado</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is left out, as it is not computed. %2</source>
        <translation>&quot;%1&quot; foi omitido, pois não está calculado. %2</translation>
    </message>
    <message>
        <source>Connectors for %1</source>
        <translation>Conectores para %1</translation>
    </message>
    <message>
        <source>Diversity receiver for %1</source>
        <translation>Receptor de diversidade para %1</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Materiais</translation>
    </message>
    <message>
        <source>Unit price</source>
        <translation>Preço unit.</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preço</translation>
    </message>
    <message>
        <source>each</source>
        <translation>un.</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Total, without the lines that have no price (%1)</source>
        <translation>Total, sem as linhas que não têm preço (%1)</translation>
    </message>
    <message>
        <source>Quantity to set or check</source>
        <translation>Grandeza a ajustar ou conferir</translation>
    </message>
    <message>
        <source>Aim at</source>
        <translation>Apontar para</translation>
    </message>
    <message>
        <source>Level to expect</source>
        <translation>Nível esperado</translation>
    </message>
    <message>
        <source>Level measured, date and initials</source>
        <translation>Nível medido, data e rubrica</translation>
    </message>
    <message>
        <source>Passive repeater at %1, %2 m above ground: towards A, azimuth %3° and elevation %4°; towards B, %5° and %6°. A reflector faces midway between the two.</source>
        <translation>Repetidor passivo em %1, a %2 m do solo: para A, azimute %3° e elevação %4°; para B, %5° e %6°. Um refletor aponta para a bissetriz das duas direções.</translation>
    </message>
    <message>
        <source>Network diagram and route polygon</source>
        <translation>Diagrama da rede e poligonal da rota</translation>
    </message>
    <message>
        <source>Alignment sheet</source>
        <translation>Ficha de alinhamento</translation>
    </message>
    <message>
        <source>Azimuths are from true north: correct a compass for the local declination. A level more than 3 dB below the one expected suggests a side lobe or a fault in the feeder.</source>
        <translation>Os azimutes são a partir do norte verdadeiro: corrija a bússola pela declinação local. Um nível mais de 3 dB abaixo do esperado sugere lóbulo lateral ou defeito no alimentador.</translation>
    </message>
    <message>
        <source>Bill of materials</source>
        <translation>Lista de materiais</translation>
    </message>
    <message>
        <source>Tower at %1</source>
        <translation>Torre em %1</translation>
    </message>
    <message>
        <source>Radiating system</source>
        <translation>Sistema irradiante</translation>
    </message>
    <message>
        <source>Greatest ERP (kW)</source>
        <translation>ERP máxima (kW)</translation>
    </message>
    <message>
        <source>Line length (m)</source>
        <translation>Comprimento da linha (m)</translation>
    </message>
    <message>
        <source>Line attenuation (dB/100 m)</source>
        <translation>Atenuação da linha (dB/100 m)</translation>
    </message>
    <message>
        <source>Gain (dBd)</source>
        <translation>Ganho (dBd)</translation>
    </message>
    <message>
        <source>Mean terrain</source>
        <translation>Nível médio do terreno</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>Atenuação</translation>
    </message>
    <message>
        <source>The class&apos;s ERP is for an HNMT of %1 m. Each radial has the ERP that reaches the class&apos;s distance.</source>
        <translation>A ERP da classe vale para HNMT de %1 m. Cada radial tem a ERP que alcança a distância da classe.</translation>
    </message>
    <message>
        <source>Broadcast station form: %1</source>
        <translation>Formulário de estação de radiodifusão: %1</translation>
    </message>
    <message>
        <source>Character</source>
        <translation>Caráter</translation>
    </message>
    <message>
        <source>Secondary</source>
        <translation>Secundário</translation>
    </message>
    <message>
        <source>Primary</source>
        <translation>Primário</translation>
    </message>
    <message>
        <source>Tower base (m)</source>
        <translation>Base da torre (m)</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regras</translation>
    </message>
    <message>
        <source>minutes and seconds must be below 60</source>
        <translation>minutos e segundos devem ser menores que 60</translation>
    </message>
    <message>
        <source>write decimal degrees, or degrees, minutes and seconds</source>
        <translation>escreva graus decimais, ou graus, minutos e segundos</translation>
    </message>
    <message>
        <source>its letter belongs to the other coordinate</source>
        <translation>a letra pertence à outra coordenada</translation>
    </message>
    <message>
        <source>its sign and its letter disagree</source>
        <translation>o sinal e a letra se contradizem</translation>
    </message>
    <message>
        <source>it is beyond %1°</source>
        <translation>passa de %1°</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a latitude: %2.</source>
        <translation>&quot;%1&quot; não é uma latitude: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a longitude: %2.</source>
        <translation>&quot;%1&quot; não é uma longitude: %2.</translation>
    </message>
    <message>
        <source>write the latitude, a semicolon and the longitude</source>
        <translation>escreva a latitude, um ponto e vírgula e a longitude</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a place: %2.</source>
        <translation>&quot;%1&quot; não é um local: %2.</translation>
    </message>
    <message>
        <source>%1W</source>
        <extracomment>A longitude with the letter for west or east.</extracomment>
        <translation>%1O</translation>
    </message>
    <message>
        <source>%1E</source>
        <translation>%1L</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names a datum other than SIRGAS 2000, SAD69 and WGS 84.</source>
        <translation>&quot;%1&quot; indica um datum que não é SIRGAS 2000, SAD69 nem WGS 84.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names two datums; choose one.</source>
        <translation>&quot;%1&quot; indica mais de um datum; escolha um.</translation>
    </message>
    <message>
        <source>SAD69 is South America&apos;s datum, and %1; %2 lies outside it.</source>
        <translation>O SAD69 é o datum da América do Sul, e %1; %2 fica fora dela.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a UTM zone such as 23S or 23K.</source>
        <translation>&quot;%1&quot; não é um fuso UTM como 23S ou 23K.</translation>
    </message>
    <message>
        <source>The map needs %1 million cells of %2 m; the limit is %3 million. Use a smaller radius or coarser terrain.</source>
        <translation>O mapa requer %1 milhões de células de %2 m; o limite é de %3 milhões. Use um raio menor ou um relevo menos detalhado.</translation>
    </message>
    <message>
        <source>The map reaches latitude %1°; the limit is %2°.</source>
        <translation>O mapa chega à latitude de %1°; o limite é %2°.</translation>
    </message>
    <message>
        <source>A profile needs at least two points; this one has %1.</source>
        <translation>Um perfil precisa de pelo menos dois pontos; este tem %1.</translation>
    </message>
    <message>
        <source>A profile starts at 0 km; this one starts at %1 km.</source>
        <translation>Um perfil começa em 0 km; este começa em %1 km.</translation>
    </message>
    <message>
        <source>Point %1 of the profile is at %2 km, not beyond the %3 km of the point before it.</source>
        <translation>O ponto %1 do perfil está em %2 km, e não além dos %3 km do ponto anterior.</translation>
    </message>
    <message>
        <source>%1 takes %2 arguments, parted by semicolons.</source>
        <translation>%1 recebe %2 argumentos, separados por ponto e vírgula.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a control.</source>
        <translation>&quot;%1&quot; não é um controle.</translation>
    </message>
    <message>
        <source>a formula has at most %1 characters, decimal points, semicolons between arguments, and no =.</source>
        <translation>uma fórmula tem até %1 caracteres, ponto decimal, ponto e vírgula entre os argumentos e nenhum =.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a formula: check its brackets and operators.</source>
        <translation>&quot;%1&quot; não é uma fórmula: confira os parênteses e os operadores.</translation>
    </message>
    <message>
        <source>the time</source>
        <translation>o tempo</translation>
    </message>
    <message>
        <source>The earth hides one antenna from the other.</source>
        <translation>A Terra esconde uma antena da outra.</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Dados</translation>
    </message>
    <message>
        <source>Worked solution</source>
        <translation>Resolução</translation>
    </message>
    <message>
        <source>%1: exercise %2 has no answer with these numbers: %3</source>
        <translation>%1: o exercício %2 não tem resposta com estes números: %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number in %2.</source>
        <translation>&quot;%1&quot; não é um número em %2.</translation>
    </message>
    <message>
        <source>Right: %1.</source>
        <translation>Certo: %1.</translation>
    </message>
    <message>
        <source>Not yet: check the sign.</source>
        <translation>Ainda não: confira o sinal.</translation>
    </message>
    <message>
        <source>Not yet: a unit is out by a factor of 1000.</source>
        <translation>Ainda não: uma unidade está errada por um fator de 1000.</translation>
    </message>
    <message>
        <source>Not yet: that is too high.</source>
        <translation>Ainda não: está alto demais.</translation>
    </message>
    <message>
        <source>Not yet: that is too low.</source>
        <translation>Ainda não: está baixo demais.</translation>
    </message>
    <message>
        <source>a lesson begins with [lesson], and has at most %1 sections.</source>
        <translation>uma lição começa com [lesson] e tem no máximo %1 seções.</translation>
    </message>
    <message>
        <source>a control runs from a lower value to a higher one, above 0 on a log scale, and starts at one that it can have.</source>
        <translation>um controle vai de um valor menor a um maior, acima de 0 na escala logarítmica, e começa em um valor que pode ter.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a name: it must be a word that is not taken.</source>
        <translation>&quot;%1&quot; não serve de nome: deve ser uma palavra ainda não usada.</translation>
    </message>
    <message>
        <source>a figure needs from 1 to 12 curves or steps.</source>
        <translation>uma figura precisa de 1 a 12 curvas ou etapas.</translation>
    </message>
    <message>
        <source>write a draw as &quot;d: 5 to 40 by 1&quot;.</source>
        <translation>escreva um sorteio como &quot;d: 5 to 40 by 1&quot;.</translation>
    </message>
    <message>
        <source>no control or value above is named &quot;%1&quot;.</source>
        <translation>nenhum controle ou valor acima se chama &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>it is larger than a lesson&apos;s limit of %1 kB.</source>
        <translation>o arquivo excede o limite de %1 kB de uma lição.</translation>
    </message>
    <message>
        <source>As set</source>
        <translation>Como ajustado</translation>
    </message>
    <message>
        <source>The formula by hand gives %1, and the engine %2.</source>
        <translation>A fórmula à mão dá %1, e o modelo, %2.</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Controles</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>linha %1: %2</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; occurs twice in one section.</source>
        <translation>a chave &quot;%1&quot; aparece duas vezes em uma seção.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a [section] nor a key = value within one.</source>
        <translation>&quot;%1&quot; não é uma [seção] nem uma chave = valor dentro de uma.</translation>
    </message>
    <message>
        <source>The profile is %1 km long, but its ends are %2 km apart. Import another, or clear it to use the terrain.</source>
        <translation>O perfil tem %1 km, mas suas pontas distam %2 km. Importe outro, ou apague-o para usar o relevo.</translation>
    </message>
    <message>
        <source>The profile of %1 km was stretched to the %2 km between its ends.</source>
        <translation>O perfil de %1 km foi ajustado aos %2 km entre suas pontas.</translation>
    </message>
    <message>
        <source>typed</source>
        <translation>valor digitado</translation>
    </message>
    <message>
        <source>ITU map %1</source>
        <translation>mapa da ITU %1</translation>
    </message>
    <message>
        <source>ITU-R P.530-18 needs the map %1 in the folder of ITU maps. Add it, or choose P.530-17 under Climate.</source>
        <translation>A ITU-R P.530-18 precisa do mapa %1 na pasta de mapas da ITU. Adicione-o, ou escolha P.530-17 em Clima.</translation>
    </message>
    <message>
        <source>The climate is that of %1, %2 km away. Type local values or add the ITU maps under Climate.</source>
        <translation>O clima é o de %1, a %2 km. Digite valores locais ou adicione os mapas da ITU em Clima.</translation>
    </message>
    <message>
        <source>The folder of ITU maps has no %1, so the preset of %2 stands in.</source>
        <translation>A pasta de mapas da ITU não tem %1, então vale a predefinição de %2.</translation>
    </message>
    <message>
        <source>preset for %1</source>
        <translation>predefinição de %1</translation>
    </message>
    <message>
        <source>rain zone %1 of ITU-R P.837-1</source>
        <translation>zona de chuva %1 da ITU-R P.837-1</translation>
    </message>
    <message>
        <source>computed from the terrain</source>
        <translation>calculada a partir do relevo</translation>
    </message>
    <message>
        <source>The terrain does not cover 110 km around the path, so its roughness is not taken from it.</source>
        <translation>O relevo não cobre 110 km em torno do percurso, então a rugosidade não é tirada dele.</translation>
    </message>
    <message>
        <source>The feeder &quot;%1&quot; has no attenuation table.</source>
        <translation>O alimentador &quot;%1&quot; não tem tabela de atenuação.</translation>
    </message>
    <message>
        <source>The attenuation table of &quot;%1&quot; runs from %2 to %3 MHz, so its loss on this channel is extrapolated.</source>
        <translation>A tabela de atenuação de &quot;%1&quot; vai de %2 a %3 MHz, então sua perda neste canal é extrapolada.</translation>
    </message>
    <message>
        <source>The outer conductor of &quot;%1&quot; (%2 mm) must be wider than the inner one (%3 mm).</source>
        <translation>O condutor externo de &quot;%1&quot; (%2 mm) deve ser mais largo que o interno (%3 mm).</translation>
    </message>
    <message>
        <source>The dimensions of &quot;%1&quot; give %2 Ω, not 50 Ω; the mismatch is not counted.</source>
        <translation>As dimensões de &quot;%1&quot; dão %2 Ω, e não 50 Ω; o descasamento não é contado.</translation>
    </message>
    <message>
        <source>The waveguide &quot;%1&quot; carries nothing below its cut-off of %2 MHz.</source>
        <translation>O guia de onda &quot;%1&quot; não propaga abaixo do seu corte de %2 MHz.</translation>
    </message>
    <message>
        <source>The cable &quot;%1&quot; is used above its TE11 cut-off of %2 MHz, where its loss cannot be predicted. Use a thinner cable or a waveguide.</source>
        <translation>O cabo &quot;%1&quot; é usado acima do seu corte TE11 de %2 MHz, onde não se pode prever sua perda. Use um cabo mais fino ou um guia de onda.</translation>
    </message>
    <message>
        <source>A feeder of %1 m does not reach the ground from an antenna at %2 m.</source>
        <translation>Um alimentador de %1 m não chega ao solo a partir de uma antena a %2 m.</translation>
    </message>
    <message>
        <source>The reflecting stretch from %1 to %2 km does not lie on the path of %3 km.</source>
        <translation>O trecho refletor de %1 a %2 km não está dentro do percurso de %3 km.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is made for %2 to %3 MHz, and its figures do not hold on this channel.</source>
        <translation>&quot;%1&quot; destina-se à faixa de %2 a %3 MHz, e seus dados não valem neste canal.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, %2, the threshold at BER 10⁻⁶ is below the one at 10⁻³; they may be swapped.</source>
        <translation>Em &quot;%1&quot;, %2, o limiar para BER 10⁻⁶ é menor que o de 10⁻³; podem estar trocados.</translation>
    </message>
    <message>
        <source>The legs meet at %1°; a single reflector is impractical above 130°.</source>
        <translation>Os lances formam %1°; um refletor único é inviável acima de 130°.</translation>
    </message>
    <message>
        <source>The path leaves %1 outside the main beam of its antenna, %2 dB below the peak.</source>
        <translation>O percurso sai de %1 fora do feixe principal da antena, %2 dB abaixo do máximo.</translation>
    </message>
    <message>
        <source>The path is shorter than the %1 m at which the far field of &quot;%2&quot; begins, so the level is overstated.</source>
        <translation>O percurso é mais curto que os %1 m em que começa o campo distante de &quot;%2&quot;, então o nível está superestimado.</translation>
    </message>
    <message>
        <source>%1 is set to %2 dBm, but its radio gives only %3 dBm, which is what counts.</source>
        <translation>%1 está ajustada para %2 dBm, mas seu rádio só fornece %3 dBm, que é o que vale.</translation>
    </message>
    <message>
        <source>%1 is set to %2 dBm, below the %3 dBm to which its radio can be turned down.</source>
        <translation>%1 está ajustada para %2 dBm, abaixo do mínimo de %3 dBm do seu rádio.</translation>
    </message>
    <message>
        <source>The diversity antenna at %1 clears only %2 F1, so its improvement is overstated.</source>
        <translation>A antena de diversidade em %1 libera apenas %2 F1, então sua melhoria está superestimada.</translation>
    </message>
    <message>
        <source>A ground reflection %1 km from %2 can lower the level by %3 dB as k changes; the availability does not count it.</source>
        <translation>Uma reflexão no solo a %1 km de %2 pode reduzir o nível em %3 dB conforme k varia; a disponibilidade não a considera.</translation>
    </message>
    <message>
        <source>Choose a radio.</source>
        <translation>Escolha um rádio.</translation>
    </message>
    <message>
        <source>The radio &quot;%1&quot; has no modulations.</source>
        <translation>O rádio &quot;%1&quot; não tem modulações.</translation>
    </message>
    <message>
        <source>The radio &quot;%1&quot; has no modulation &quot;%2&quot;; it has %3.</source>
        <translation>O rádio &quot;%1&quot; não tem a modulação &quot;%2&quot;; tem %3.</translation>
    </message>
    <message>
        <source>Choose an antenna for %1.</source>
        <translation>Escolha uma antena para %1.</translation>
    </message>
    <message>
        <source>The passive repeater is in the near field of one end, where its gain is overstated. It is held to that of a boundless mirror at most.</source>
        <translation>O repetidor passivo está no campo próximo de uma das pontas, onde seu ganho é superestimado. O ganho fica limitado ao de um espelho infinito.</translation>
    </message>
    <message>
        <source>Frequency diversity needs a second channel that differs from the first.</source>
        <translation>A diversidade de frequência exige um segundo canal diferente do primeiro.</translation>
    </message>
    <message>
        <source>The ground typed for %1, %2 m, differs from the profile&apos;s %3 m.</source>
        <translation>A cota digitada para %1, %2 m, difere dos %3 m do perfil.</translation>
    </message>
    <message>
        <source>The link uses a profile of its own, not the terrain.</source>
        <translation>O enlace usa um perfil próprio, e não o relevo.</translation>
    </message>
    <message>
        <source>The link&apos;s own profile was copied from illustrative terrain, which is made up.</source>
        <translation>O perfil próprio do enlace foi copiado do relevo ilustrativo, que é fictício.</translation>
    </message>
    <message>
        <source>The obstacle at %1 km lies beyond the end of the path and is not counted.</source>
        <translation>O obstáculo em %1 km fica além do fim do percurso e não é considerado.</translation>
    </message>
    <message>
        <source>%1 and %2 are at the same place.</source>
        <translation>%1 e %2 estão no mesmo local.</translation>
    </message>
    <message>
        <source>Choose a channel.</source>
        <translation>Escolha um canal.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot;: its high carrier, %2 MHz, is below its low carrier, %3 MHz.</source>
        <translation>Canal &quot;%1&quot;: a portadora alta, %2 MHz, está abaixo da portadora baixa, %3 MHz.</translation>
    </message>
    <message>
        <source>P.530&apos;s curve of minimum k is used from %1 km; this shorter path takes that value.</source>
        <translation>A curva de k mínimo da P.530 é usada a partir de %1 km; este percurso, mais curto, adota esse valor.</translation>
    </message>
    <message>
        <source>It needs an antenna at %1 m at %2, or at %3 m at %4.</source>
        <translation>É preciso uma antena a %1 m em %2, ou a %3 m em %4.</translation>
    </message>
    <message>
        <source>The path is blocked %1 km from %2 (%3 F1 at k = %4).</source>
        <translation>O percurso está obstruído a %1 km de %2 (%3 F1 com k = %4).</translation>
    </message>
    <message>
        <source>At k = %4 the clearance is %1 m short, at %2 km from %3.</source>
        <translation>Faltam %1 m de folga a %2 km de %3, com k = %4.</translation>
    </message>
    <message>
        <source>Terrain is missing on the paths to %1 from some of its interferers (%2), which are taken as in free space.</source>
        <translation>Falta relevo entre %1 e %2 dos seus interferentes, que são tratados como em espaço livre.</translation>
    </message>
    <message>
        <source>%1: an analogue voice channel would have %2 pW0p of noise, above its objective of %3 pW0p.</source>
        <translation>%1: um canal de voz analógico teria %2 pW0p de ruído, acima do objetivo de %3 pW0p.</translation>
    </message>
    <message>
        <source>The diversity antenna at %1 does not help against fading on the far side of the passive repeater, so its improvement is overstated.</source>
        <translation>A antena de diversidade em %1 não combate o desvanecimento do outro lado do repetidor passivo, e por isso a melhoria está superestimada.</translation>
    </message>
    <message>
        <source>%1: at this margin diversity gives no improvement against flat fading.</source>
        <translation>%1: com esta margem, a diversidade não traz melhoria contra o desvanecimento plano.</translation>
    </message>
    <message>
        <source>ITU-R P.530 §4.2: cross-polar outage in rain is made for 8 to 35 GHz, not %1 GHz.</source>
        <translation>ITU-R P.530 §4.2: a indisponibilidade por polarização cruzada sob chuva vale de 8 a 35 GHz, e não em %1 GHz.</translation>
    </message>
    <message>
        <source>The antennas and canceller isolate the two polarisations by %1 dB, and %2 needs %3 dB.</source>
        <translation>As antenas e o cancelador isolam as duas polarizações em %1 dB, e %2 exige %3 dB.</translation>
    </message>
    <message>
        <source>The rain outage is above 1 % of the year, where ITU-R P.530 ends, and is extrapolated.</source>
        <translation>A indisponibilidade por chuva supera 1 % do ano, limite da ITU-R P.530, e é extrapolada.</translation>
    </message>
    <message>
        <source>The rain outage is below 0.001 % of the year, where ITU-R P.530 ends, and is extrapolated.</source>
        <translation>A indisponibilidade por chuva fica abaixo de 0,001 % do ano, limite da ITU-R P.530, e é extrapolada.</translation>
    </message>
    <message>
        <source>%1 sends high on &quot;%2&quot; and low on &quot;%3&quot;, so it sends and receives in the same half of the band.</source>
        <translation>%1 transmite em alta em &quot;%2&quot; e em baixa em &quot;%3&quot;, portanto transmite e recebe na mesma metade da faixa.</translation>
    </message>
    <message>
        <source>Interference raises the threshold at %1 by %2 dB. The strongest source is %3 on &quot;%4&quot;.</source>
        <translation>A interferência eleva o limiar em %1 em %2 dB. A fonte mais forte é %3, no enlace &quot;%4&quot;.</translation>
    </message>
    <message>
        <source>%1: the signal is %2 dB too weak even with no fading.</source>
        <translation>%1: faltam %2 dB de sinal mesmo sem desvanecimento.</translation>
    </message>
    <message>
        <source>%1: the margin of %2 dB is unsatisfactory; it should be 10 dB or more.</source>
        <translation>%1: a margem de %2 dB é insatisfatória; deveria ser de 10 dB ou mais.</translation>
    </message>
    <message>
        <source>The radio has no signature for %1, so selective fading is not counted.</source>
        <translation>O rádio não tem assinatura para %1, então o desvanecimento seletivo não é considerado.</translation>
    </message>
    <message>
        <source>The availability of %1 % is below the objective of %2 %.</source>
        <translation>A disponibilidade de %1 % está abaixo do objetivo de %2 %.</translation>
    </message>
    <message>
        <source>These results stand on illustrative terrain, which is made up. Add or download real terrain before relying on them.</source>
        <translation>Estes resultados se baseiam em relevo ilustrativo, que é fictício. Adicione ou baixe o relevo real antes de confiar neles.</translation>
    </message>
    <message>
        <source>Links that are not computed (%1) are not counted as interferers either.</source>
        <translation>Os enlaces não calculados (%1) também não contam como interferentes.</translation>
    </message>
    <message>
        <source>It does not count as an interferer. %1</source>
        <translation>Não conta como interferente. %1</translation>
    </message>
    <message>
        <source>unsatisfactory</source>
        <translation>insatisfatória</translation>
    </message>
    <message>
        <source>fair</source>
        <translation>regular</translation>
    </message>
    <message>
        <source>good</source>
        <translation>boa</translation>
    </message>
    <message>
        <source>excellent</source>
        <translation>excelente</translation>
    </message>
    <message>
        <source>Choose a link for hop %1.</source>
        <translation>Escolha um enlace para o salto %1.</translation>
    </message>
    <message>
        <source>Its hop &quot;%1&quot; is not computed.</source>
        <translation>Seu salto &quot;%1&quot; não está calculado.</translation>
    </message>
    <message>
        <source>It passes &quot;%1&quot; twice.</source>
        <translation>Ela passa duas vezes por &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Its hop &quot;%1&quot; does not start at %2, where the one before it ends.</source>
        <translation>Seu salto &quot;%1&quot; não começa em %2, onde termina o anterior.</translation>
    </message>
    <message>
        <source>Its hop &quot;%1&quot; fails.</source>
        <translation>Seu salto &quot;%1&quot; não atende.</translation>
    </message>
    <message>
        <source>Horizontal cut (dBi)</source>
        <translation>Corte horizontal (dBi)</translation>
    </message>
    <message>
        <source>Co-polar</source>
        <translation>Copolar</translation>
    </message>
    <message>
        <source>Cross-polar</source>
        <translation>Polarização cruzada</translation>
    </message>
    <message>
        <source>Vertical cut</source>
        <translation>Corte vertical</translation>
    </message>
    <message>
        <source>Elevation (°), up positive</source>
        <translation>Elevação (°), positiva para cima</translation>
    </message>
    <message>
        <source>Gain (dBi)</source>
        <translation>Ganho (dBi)</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>Read from the cuts.</source>
        <translation>Lido dos cortes.</translation>
    </message>
    <message>
        <source>At the peak.</source>
        <translation>No máximo do diagrama.</translation>
    </message>
    <message>
        <source>Gain at %1°, elevation %2°</source>
        <translation>Ganho em %1°, elevação de %2°</translation>
    </message>
    <message>
        <source>Cross-polar gain there</source>
        <translation>Ganho cruzado nessa direção</translation>
    </message>
    <message>
        <source>Azimuth of the peak</source>
        <translation>Azimute do máximo</translation>
    </message>
    <message>
        <source>Elevation of the peak</source>
        <translation>Elevação do máximo</translation>
    </message>
    <message>
        <source>Vertical beamwidth</source>
        <translation>Abertura vertical</translation>
    </message>
    <message>
        <source>MSI has no cross-polar cut, so that is left out.</source>
        <translation>O MSI não tem corte de polarização cruzada, que fica de fora.</translation>
    </message>
    <message>
        <source>MSI holds two cuts, which add. Off both planes they give less gain than this antenna&apos;s own pattern.</source>
        <translation>O MSI guarda dois cortes, que se somam. Fora dos dois planos, eles dão menos ganho que o diagrama desta antena.</translation>
    </message>
    <message>
        <source>it has %1 values, and a pattern of Radio Mobile has 720, or 360 with no vertical cut.</source>
        <translation>há %1 valores, e um diagrama do Radio Mobile tem 720, ou 360 sem o corte vertical.</translation>
    </message>
    <message>
        <source>The pattern is turned clockwise by %1°, as the file asks.</source>
        <translation>O diagrama é girado de %1° no sentido horário, como o arquivo pede.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is followed by %2 points. The file may be cut short or damaged.</source>
        <translation>&quot;%1&quot; é seguido de %2 pontos. O arquivo pode estar truncado ou danificado.</translation>
    </message>
    <message>
        <source>Of its %1 vertical slices, the one at %2°, nearest to the main beam, serves for every azimuth.</source>
        <translation>Dos seus %1 cortes verticais, o de %2°, mais próximo do feixe principal, vale para todos os azimutes.</translation>
    </message>
    <message>
        <source>The file gives a gain of 0 dBi, which may stand for none given.</source>
        <translation>O arquivo dá um ganho de 0 dBi, o que pode significar ganho não informado.</translation>
    </message>
    <message>
        <source>no 999 ends its azimuths. The file may be cut short or damaged.</source>
        <translation>nenhum 999 encerra os azimutes. O arquivo pode estar truncado ou danificado.</translation>
    </message>
    <message>
        <source>This is not EDX, but one cut of voltages that does not name its plane. By its angles it is taken as vertical, up positive; check that.</source>
        <translation>Isto não é EDX, e sim um corte de tensões que não indica o plano. Pelos ângulos, é tomado como vertical, positivo para cima; confira.</translation>
    </message>
    <message>
        <source>This is not EDX, but one cut of voltages that does not name its plane. By its angles it is taken as horizontal, clockwise; check that.</source>
        <translation>Isto não é EDX, e sim um corte de tensões que não indica o plano. Pelos ângulos, é tomado como horizontal, no sentido horário; confira.</translation>
    </message>
    <message>
        <source>The gain names no unit, so it is in dBd, as the format has it.</source>
        <translation>O ganho não indica unidade; portanto está em dBd, como manda o formato.</translation>
    </message>
    <message>
        <source>the file has this cut twice.</source>
        <translation>o arquivo traz este corte duas vezes.</translation>
    </message>
    <message>
        <source>it has no co-polar cut in azimuth or elevation.</source>
        <translation>não há corte copolar em azimute nem em elevação.</translation>
    </message>
    <message>
        <source>The file does not end in ENDFIL, so cuts may be missing.</source>
        <translation>O arquivo não termina em ENDFIL; podem faltar cortes.</translation>
    </message>
    <message>
        <source>The cut &quot;%1&quot; is in neither azimuth nor elevation, and is left out.</source>
        <translation>O corte &quot;%1&quot; não é de azimute nem de elevação, e fica de fora.</translation>
    </message>
    <message>
        <source>the three lines before must give the band in MHz, the gain in dBi and the beamwidth.</source>
        <translation>as três linhas anteriores devem dar a faixa em MHz, o ganho em dBi e a abertura.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an angle and a value.</source>
        <translation>&quot;%1&quot; não é um ângulo e um valor.</translation>
    </message>
    <message>
        <source>it is larger than a pattern&apos;s limit of %1 MB.</source>
        <translation>o arquivo excede o limite de %1 MB de um diagrama.</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>o arquivo está vazio.</translation>
    </message>
    <message>
        <source>%1: it is an archive or a workbook, not a pattern. Unpack it, or paste its cells.</source>
        <translation>%1: é um arquivo compactado ou uma planilha, não um diagrama. Descompacte-o ou cole as células.</translation>
    </message>
    <message>
        <source>%1 is not SPLAT!&apos;s other cut, and is left out.</source>
        <translation>%1 não é o outro corte do SPLAT!, e fica de fora.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>it is not an antenna pattern in MSI, NSMA, Radio Mobile, EDX or SPLAT! form, nor a table that begins with a column of angles.</source>
        <translation>não é um diagrama de antena em formato MSI, NSMA, Radio Mobile, EDX ou SPLAT!, nem uma tabela que comece por uma coluna de ângulos.</translation>
    </message>
    <message>
        <source>The values run from %1 to 1: linear field, where the format has decibels.</source>
        <translation>Os valores vão de %1 a 1: campo linear, onde o formato pede decibéis.</translation>
    </message>
    <message>
        <source>Read them as relative field</source>
        <translation>Ler como campo relativo</translation>
    </message>
    <message>
        <source>The values have the opposite sign to the format&apos;s.</source>
        <translation>Os valores têm o sinal oposto ao do formato.</translation>
    </message>
    <message>
        <source>Read them as decibels below the peak</source>
        <translation>Ler como decibéis abaixo do máximo</translation>
    </message>
    <message>
        <source>The values reach +%1 dB, although they are marked as relative to the peak.</source>
        <translation>Os valores chegam a +%1 dB, embora estejam marcados como relativos ao máximo.</translation>
    </message>
    <message>
        <source>Read them as absolute gains in dBi</source>
        <translation>Ler como ganhos absolutos em dBi</translation>
    </message>
    <message>
        <source>The values are power ratios of whole tenths of a decibel, where the format has field.</source>
        <translation>Os valores são razões de potência de décimos exatos de decibel, onde o formato pede campo.</translation>
    </message>
    <message>
        <source>Read them as power ratios</source>
        <translation>Ler como razões de potência</translation>
    </message>
    <message>
        <source>its relative values run from %1 to %2; they must lie from 0 to 1.</source>
        <translation>os valores relativos vão de %1 a %2; devem ficar de 0 a 1.</translation>
    </message>
    <message>
        <source>A field of 0 is taken as %1 dB below the peak.</source>
        <translation>Um campo nulo é tomado como %1 dB abaixo do máximo.</translation>
    </message>
    <message>
        <source>A cut rises %1 dB above the stated gain, which is raised by as much.</source>
        <translation>Um corte sobe %1 dB acima do ganho declarado, que é aumentado do mesmo tanto.</translation>
    </message>
    <message>
        <source>straight up (270° in MSI)</source>
        <translation>para cima (270° no MSI)</translation>
    </message>
    <message>
        <source>straight down (90° in MSI)</source>
        <translation>para baixo (90° no MSI)</translation>
    </message>
    <message>
        <source>backwards (180°)</source>
        <translation>para trás (180°)</translation>
    </message>
    <message>
        <source>The vertical cut has its peak %1, and not at the front horizon.</source>
        <translation>O corte vertical tem o máximo %1, e não no horizonte à frente.</translation>
    </message>
    <message>
        <source>Turn its peak to the horizon (the file cannot confirm which side is up)</source>
        <translation>Girar o máximo para o horizonte (o arquivo não confirma que lado é o de cima)</translation>
    </message>
    <message>
        <source>A cut comes no nearer than %1 dB to the stated gain.</source>
        <translation>Um corte não chega a menos de %1 dB do ganho declarado.</translation>
    </message>
    <message>
        <source>Neither cut reaches the stated gain, so the beam is %1 dB below it.</source>
        <translation>Nenhum corte atinge o ganho declarado, e o feixe fica %1 dB abaixo dele.</translation>
    </message>
    <message>
        <source>Neither cut reaches the stated gain, and both hold the %1 dB lost straight ahead.</source>
        <translation>Nenhum corte atinge o ganho declarado, e ambos contêm os %1 dB perdidos bem à frente.</translation>
    </message>
    <message>
        <source>Count that loss once</source>
        <translation>Contar essa perda uma só vez</translation>
    </message>
    <message>
        <source>The file has no horizontal cut, so the gain is the same at every azimuth.</source>
        <translation>O arquivo não tem corte horizontal; o ganho é o mesmo em todos os azimutes.</translation>
    </message>
    <message>
        <source>The horizontal cut has no point over %1°, where it is interpolated.</source>
        <translation>O corte horizontal não tem pontos ao longo de %1°, onde é interpolado.</translation>
    </message>
    <message>
        <source>The file asks for a mechanical tilt of %1° towards %2°, which is no part of a pattern. Set it where the antenna is used.</source>
        <translation>O arquivo pede uma inclinação mecânica de %1° na direção de %2°, que não faz parte do diagrama. Informe-a onde a antena for usada.</translation>
    </message>
    <message>
        <source>The vertical cut covers one side of the horizon; the other side mirrors it.</source>
        <translation>O corte vertical cobre um só lado do horizonte; o outro lado o espelha.</translation>
    </message>
    <message>
        <source>The vertical cut covers elevations from %1° to %2°; beyond them its last values hold.</source>
        <translation>O corte vertical cobre elevações de %1° a %2°; além delas valem os últimos valores.</translation>
    </message>
    <message>
        <source>The file gives no gain. Until you give one, the peak counts as 0 dBi.</source>
        <translation>O arquivo não dá o ganho. Até que você o informe, o máximo conta como 0 dBi.</translation>
    </message>
    <message>
        <source>The file gives no usable frequency, so the antenna&apos;s band is not checked.</source>
        <translation>O arquivo não dá uma frequência utilizável, e a faixa da antena não é verificada.</translation>
    </message>
    <message>
        <source>The pattern is that of %1 MHz; the antenna&apos;s band is set 10 % to either side.</source>
        <translation>O diagrama é o de %1 MHz; a faixa da antena fica em 10 % para cada lado.</translation>
    </message>
    <message>
        <source>Values above the peak, or more than %1 dB below it, are cut off there.</source>
        <translation>Valores acima do máximo, ou mais de %1 dB abaixo dele, são limitados aí.</translation>
    </message>
    <message>
        <source>The file has no vertical cut, so the beam is taken as round.</source>
        <translation>O arquivo não tem corte vertical; o feixe é tomado como circular.</translation>
    </message>
    <message>
        <source>The file has no vertical cut, so that of ITU-R F.1336 for this gain applies.</source>
        <translation>O arquivo não tem corte vertical; vale o da ITU-R F.1336 para este ganho.</translation>
    </message>
    <message>
        <source>%1 Correction applied: %2.</source>
        <translation>%1 Correção aplicada: %2.</translation>
    </message>
    <message>
        <source>%1 Correction declined: %2.</source>
        <translation>%1 Correção recusada: %2.</translation>
    </message>
    <message>
        <source>The file holds %1 patterns; this is the one for %2.</source>
        <translation>O arquivo contém %1 diagramas; este é o de %2.</translation>
    </message>
    <message>
        <source>The table names no unit. Its values are taken as relative field, E/Emax.</source>
        <translation>A tabela não indica unidade. Os valores são tomados como campo relativo, E/Emax.</translation>
    </message>
    <message>
        <source>The table names no unit. Its values are taken as gains in dBi.</source>
        <translation>A tabela não indica unidade. Os valores são tomados como ganhos em dBi.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is left out.</source>
        <translation>A coluna &quot;%1&quot; fica de fora.</translation>
    </message>
    <message>
        <source>Vertical angles are taken downwards from the horizon, as in MSI files.</source>
        <translation>Os ângulos verticais são contados do horizonte para baixo, como nos arquivos MSI.</translation>
    </message>
    <message>
        <source>Vertical angles are taken upwards from the horizon.</source>
        <translation>Os ângulos verticais são contados do horizonte para cima.</translation>
    </message>
    <message>
        <source>The table has no header. Its first column is taken as the azimuth, clockwise.</source>
        <translation>A tabela não tem cabeçalho. A primeira coluna é tomada como o azimute, no sentido horário.</translation>
    </message>
    <message>
        <source>True azimuths, clockwise from the first to the second.</source>
        <translation>Azimutes verdadeiros, em sentido horário do primeiro ao segundo.</translation>
    </message>
    <message>
        <source>Clockwise from true north.</source>
        <translation>Em sentido horário a partir do norte verdadeiro.</translation>
    </message>
    <message>
        <source>Below the peak, as a positive number.</source>
        <translation>Abaixo do máximo, como número positivo.</translation>
    </message>
    <message>
        <source>Between those azimuths.</source>
        <translation>Entre esses azimutes.</translation>
    </message>
    <message>
        <source>Radiation</source>
        <translation>Radiação</translation>
    </message>
    <message>
        <source>Above ground.</source>
        <translation>Acima do solo.</translation>
    </message>
    <message>
        <source>ERP from</source>
        <translation>ERP dada por</translation>
    </message>
    <message>
        <source>The most of its class</source>
        <translation>O máximo da classe</translation>
    </message>
    <message>
        <source>A typed value</source>
        <translation>Um valor digitado</translation>
    </message>
    <message>
        <source>Transmitter, line and antenna</source>
        <translation>Transmissor, linha e antena</translation>
    </message>
    <message>
        <source>A station known only by its class reaches that class&apos;s distance on every radial.</source>
        <translation>Uma estação conhecida só pela classe alcança a distância dessa classe em todas as radiais.</translation>
    </message>
    <message>
        <source>Over a half-wave dipole, at the pattern&apos;s peak. EIRP is 2.15 dB more.</source>
        <translation>Em relação ao dipolo de meia onda, no máximo do diagrama. A EIRP é 2,15 dB maior.</translation>
    </message>
    <message>
        <source>Transmitter power</source>
        <translation>Potência do transmissor</translation>
    </message>
    <message>
        <source>At its output.</source>
        <translation>Na saída.</translation>
    </message>
    <message>
        <source>The transmission line.</source>
        <translation>A linha de transmissão.</translation>
    </message>
    <message>
        <source>When empty, the antenna&apos;s height and 10 m.</source>
        <translation>Se vazio, a altura da antena mais 10 m.</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>estimativa</translation>
    </message>
    <message>
        <source>Other losses</source>
        <translation>Outras perdas</translation>
    </message>
    <message>
        <source>Connectors, filters and combiners.</source>
        <translation>Conectores, filtros e combinadores.</translation>
    </message>
    <message>
        <source>Its horizontal pattern shapes the ERP. With none, a transmitter feeds a dipole.</source>
        <translation>O diagrama horizontal dá forma à ERP. Sem antena, o transmissor alimenta um dipolo.</translation>
    </message>
    <message>
        <source>Where the pattern&apos;s 0° points.</source>
        <translation>Para onde aponta o 0° do diagrama.</translation>
    </message>
    <message>
        <source>Pattern in the plan</source>
        <translation>Diagrama no plano</translation>
    </message>
    <message>
        <source>By true azimuth, for a station whose antenna is not known.</source>
        <translation>Por azimute verdadeiro, para uma estação cuja antena não se conhece.</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Vertical</translation>
    </message>
    <message>
        <source>Receivers have the same.</source>
        <translation>Os receptores têm a mesma.</translation>
    </message>
    <message>
        <source>A station with no antenna or transmitter is taken to keep them; any other is checked against them.</source>
        <translation>Supõe-se que uma estação sem antena nem transmissor as cumpre; as outras são verificadas contra elas.</translation>
    </message>
    <message>
        <source>In the basic plan</source>
        <translation>No plano básico</translation>
    </message>
    <message>
        <source>Broadcaster</source>
        <translation>Emissora</translation>
    </message>
    <message>
        <source>Regrouping joins the stations of one name.</source>
        <translation>O reagrupamento junta as estações de mesmo nome.</translation>
    </message>
    <message>
        <source>The one that it is licensed to serve.</source>
        <translation>Aquele que ela é outorgada para atender.</translation>
    </message>
    <message>
        <source>IBGE code</source>
        <translation>Código IBGE</translation>
    </message>
    <message>
        <source>For the forms.</source>
        <translation>Para os formulários.</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>País</translation>
    </message>
    <message>
        <source>For your own use.</source>
        <translation>Para seu próprio uso.</translation>
    </message>
    <message>
        <source>Microregion</source>
        <translation>Microrregião</translation>
    </message>
    <message>
        <source>When empty, it is looked up by the IBGE code in the table of populations.</source>
        <translation>Se vazio, é procurada pelo código do IBGE na tabela de populações.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Limits written in words are not applied.</source>
        <translation>Limitações escritas em texto não são aplicadas.</translation>
    </message>
    <message>
        <source>Test points in town</source>
        <translation>Pontos de teste na cidade</translation>
    </message>
    <message>
        <source>With no rows, three places 2 km from the station stand for its town.</source>
        <translation>Sem linhas, três locais a 2 km da estação representam a cidade.</translation>
    </message>
    <message>
        <source>Radials that end abroad</source>
        <translation>Radiais que terminam no exterior</translation>
    </message>
    <message>
        <source>They do not count for the class, nor do those that end over the sea.</source>
        <translation>Não contam para a classe, nem as que terminam no mar.</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Mapas</translation>
    </message>
    <message>
        <source>Model for maps</source>
        <translation>Modelo dos mapas</translation>
    </message>
    <message>
        <source>For the maps of stations and networks, and for the designs that count people.</source>
        <translation>Para os mapas de estações e redes, e para os projetos que contam pessoas.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>The share of the time for which the field is exceeded.</source>
        <translation>A fração do tempo em que o campo é excedido.</translation>
    </message>
    <message>
        <source>Time, for interferers</source>
        <translation>Tempo, interferentes</translation>
    </message>
    <message>
        <source>When empty, a station&apos;s map reaches half as far again as its protected contour.</source>
        <translation>Se vazio, o mapa de uma estação vai a uma vez e meia o contorno protegido.</translation>
    </message>
    <message>
        <source>Covered from</source>
        <translation>Coberto a partir de</translation>
    </message>
    <message>
        <source>The protected level</source>
        <translation>O nível protegido</translation>
    </message>
    <message>
        <source>The receiver&apos;s least field</source>
        <translation>O campo mínimo do receptor</translation>
    </message>
    <message>
        <source>The receiver&apos;s least field serves for digital TV only.</source>
        <translation>O campo mínimo do receptor vale só para TV digital.</translation>
    </message>
    <message>
        <source>64-QAM 3/4 needs 20.7 dB in a Rice channel and 22.9 dB in a Rayleigh one.</source>
        <translation>64-QAM 3/4 precisa de 20,7 dB em canal de Rice e de 22,9 dB em canal de Rayleigh.</translation>
    </message>
    <message>
        <source>Locations</source>
        <translation>Locais</translation>
    </message>
    <message>
        <source>The share of the places in a cell that a station must serve. A network has its own.</source>
        <translation>A parcela dos locais de uma célula que uma estação deve atender. Uma rede tem a sua.</translation>
    </message>
    <message>
        <source>Location deviation</source>
        <translation>Desvio entre locais</translation>
    </message>
    <message>
        <source>Of each signal, from place to place within a cell.</source>
        <translation>De cada sinal, de um local a outro dentro de uma célula.</translation>
    </message>
    <message>
        <source>Fixed receiver</source>
        <translation>Receptor fixo</translation>
    </message>
    <message>
        <source>Receiver height</source>
        <translation>Altura do receptor</translation>
    </message>
    <message>
        <source>For maps. The rules&apos; contours and test points are always at 10 m.</source>
        <translation>Para mapas. Os contornos e os pontos de teste das regras ficam sempre a 10 m.</translation>
    </message>
    <message>
        <source>At the receiver&apos;s input.</source>
        <translation>Na entrada do receptor.</translation>
    </message>
    <message>
        <source>Receiver gain</source>
        <translation>Ganho do receptor</translation>
    </message>
    <message>
        <source>On the boresight, over an isotropic antenna.</source>
        <translation>No eixo, em relação à antena isotrópica.</translation>
    </message>
    <message>
        <source>Cable loss</source>
        <translation>Perda no cabo</translation>
    </message>
    <message>
        <source>From the antenna to the receiver.</source>
        <translation>Da antena ao receptor.</translation>
    </message>
    <message>
        <source>Antenna aimed at</source>
        <translation>Antena apontada para</translation>
    </message>
    <message>
        <source>The strongest transmitter</source>
        <translation>O transmissor mais forte</translation>
    </message>
    <message>
        <source>The wanted station</source>
        <translation>A estação desejada</translation>
    </message>
    <message>
        <source>Among those on the channel. In a network it is the network&apos;s strongest.</source>
        <translation>Entre os do canal. Em uma rede, é o mais forte da rede.</translation>
    </message>
    <message>
        <source>The discrimination grows evenly between two angles off the antenna&apos;s axis. ITU-R BT.419 gives 16 dB from 20° to 60° at UHF.</source>
        <translation>A discriminação cresce por igual entre dois ângulos fora do eixo da antena. A ITU-R BT.419 dá 16 dB de 20° a 60° em UHF.</translation>
    </message>
    <message>
        <source>Discrimination</source>
        <translation>Discriminação</translation>
    </message>
    <message>
        <source>Discrimination from</source>
        <translation>Discriminação a partir de</translation>
    </message>
    <message>
        <source>Full discrimination at</source>
        <translation>Discriminação plena em</translation>
    </message>
    <message>
        <source>%1 is not an FM channel: they run from 141 to 300.</source>
        <translation>%1 não é canal de FM: eles vão de 141 a 300.</translation>
    </message>
    <message>
        <source>%1 is not a TV channel: they run from 2 to 69.</source>
        <translation>%1 não é canal de TV: eles vão de 2 a 69.</translation>
    </message>
    <message>
        <source>Digital TV</source>
        <translation>TV digital</translation>
    </message>
    <message>
        <source>Analogue TV</source>
        <translation>TV analógica</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Serviço</translation>
    </message>
    <message>
        <source>It chooses the rules&apos; levels and ratios.</source>
        <translation>Escolhe os níveis e as relações de proteção das regras.</translation>
    </message>
    <message>
        <source>2 to 69 for TV, and 141 to 300 for FM.</source>
        <translation>2 a 69 para TV e 141 a 300 para FM.</translation>
    </message>
    <message>
        <source>Carrier offset</source>
        <translation>Decalagem</translation>
    </message>
    <message>
        <source>Two analogue stations with different offsets need less protection.</source>
        <translation>Duas estações analógicas com decalagens diferentes precisam de menos proteção.</translation>
    </message>
    <message>
        <source>Especial, A, B or C for TV; E1 to C for FM.</source>
        <translation>Especial, A, B ou C para TV; E1 a C para FM.</translation>
    </message>
    <message>
        <source>from its contour</source>
        <translation>pelo contorno</translation>
    </message>
    <message>
        <source>It must accept interference from primary stations.</source>
        <translation>Deve aceitar interferência das estações primárias.</translation>
    </message>
    <message>
        <source>Proposed</source>
        <translation>Proposta</translation>
    </message>
    <message>
        <source>The report and the forms hold its study.</source>
        <translation>O relatório e os formulários trazem o seu estudo.</translation>
    </message>
    <message>
        <source>Replaces</source>
        <translation>Substitui</translation>
    </message>
    <message>
        <source>The station as it is today. Interference that exists already may stay, but not grow.</source>
        <translation>A estação como é hoje. A interferência que já existe pode ficar, mas não crescer.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Of the tower&apos;s base, above sea level.</source>
        <translation>Da base da torre, sobre o nível do mar.</translation>
    </message>
    <message>
        <source>from the terrain</source>
        <translation>do relevo</translation>
    </message>
    <message>
        <source>TV or FM station</source>
        <translation>Estação de TV ou FM</translation>
    </message>
    <message>
        <source>TV and FM stations</source>
        <translation>Estações de TV e FM</translation>
    </message>
    <message>
        <source>Levels, classes and protection ratios.</source>
        <translation>Níveis, classes e relações de proteção.</translation>
    </message>
    <message>
        <source>the catalogue&apos;s latest</source>
        <translation>as mais recentes do catálogo</translation>
    </message>
    <message>
        <source>As the rules say</source>
        <translation>Conforme as regras</translation>
    </message>
    <message>
        <source>The model at the test points.</source>
        <translation>O modelo nos pontos de teste.</translation>
    </message>
    <message>
        <source>Search distance</source>
        <translation>Distância de busca</translation>
    </message>
    <message>
        <source>Where the rules test the whole protected contour, every station this near to it is tested, and so is any whose interfering contour reaches it.</source>
        <translation>Quando as regras testam todo o contorno protegido, testa-se toda estação a até esta distância dele, e toda aquela cujo contorno interferente o alcance.</translation>
    </message>
    <message>
        <source>Clearance-angle correction</source>
        <translation>Correção do ângulo de desobstrução</translation>
    </message>
    <message>
        <source>Corrects the contours for the terrain in front of the receiver.</source>
        <translation>Corrige os contornos pelo relevo à frente do receptor.</translation>
    </message>
    <message>
        <source>P.1546&apos;s heights below 15 km</source>
        <translation>Alturas da P.1546 abaixo de 15 km</translation>
    </message>
    <message>
        <source>Within 15 km, takes the height over the ground from 0.2·d to d in place of the HNMT.</source>
        <translation>Até 15 km, usa a altura sobre o solo de 0,2·d a d em lugar da HNMT.</translation>
    </message>
    <message>
        <source>Table of curves</source>
        <translation>Tabela de curvas</translation>
    </message>
    <message>
        <source>The ITU&apos;s tabulated curves, in place of the equations.</source>
        <translation>As curvas tabeladas da UIT, em lugar das equações.</translation>
    </message>
    <message>
        <source>Census tracts</source>
        <translation>Setores censitários</translation>
    </message>
    <message>
        <source>IBGE&apos;s polygons, with the column SITUACAO, for the coverage duty.</source>
        <translation>Os polígonos do IBGE, com a coluna SITUACAO, para a obrigação de cobertura.</translation>
    </message>
    <message>
        <source>among the population files</source>
        <translation>entre os arquivos de população</translation>
    </message>
    <message>
        <source>Broadcast criteria</source>
        <translation>Critérios de radiodifusão</translation>
    </message>
    <message>
        <source>The channels that the row is for.</source>
        <translation>Os canais a que a linha se aplica.</translation>
    </message>
    <message>
        <source>First channel</source>
        <translation>Primeiro canal</translation>
    </message>
    <message>
        <source>Last channel</source>
        <translation>Último canal</translation>
    </message>
    <message>
        <source>A service contour, on E(50,50).</source>
        <translation>Um contorno de serviço, em E(50,50).</translation>
    </message>
    <message>
        <source>Protected level</source>
        <translation>Nível protegido</translation>
    </message>
    <message>
        <source>On E(50,90) for digital TV, and otherwise on E(50,50).</source>
        <translation>Em E(50,90) para TV digital e em E(50,50) para os demais.</translation>
    </message>
    <message>
        <source>The share of the urban tracts inside the contour that must be covered.</source>
        <translation>A parcela dos setores urbanos dentro do contorno que deve ser coberta.</translation>
    </message>
    <message>
        <source>Not from these rules</source>
        <translation>Não é destas regras</translation>
    </message>
    <message>
        <source>Its level or classes come from other rules, and studies say so.</source>
        <translation>O nível ou as classes vêm de outras regras, e os estudos avisam.</translation>
    </message>
    <message>
        <source>The class&apos;s ERP, at its HNMT, reaches its distance.</source>
        <translation>A ERP da classe, na sua HNMT, alcança a sua distância.</translation>
    </message>
    <message>
        <source>The least ratio of the wanted field to the interfering one.</source>
        <translation>A menor relação entre o campo desejado e o interferente.</translation>
    </message>
    <message>
        <source>Wanted</source>
        <translation>Desejado</translation>
    </message>
    <message>
        <source>Channels above</source>
        <translation>Canais acima</translation>
    </message>
    <message>
        <source>The interferer&apos;s channel less the wanted one.</source>
        <translation>O canal da interferente menos o da desejada.</translation>
    </message>
    <message>
        <source>Protection ratio</source>
        <translation>Relação de proteção</translation>
    </message>
    <message>
        <source>With carrier offset</source>
        <translation>Com decalagem</translation>
    </message>
    <message>
        <source>Co-located</source>
        <translation>Colocalizadas</translation>
    </message>
    <message>
        <source>Applied to the two ERPs of co-located stations.</source>
        <translation>Aplicada às duas ERPs de estações colocalizadas.</translation>
    </message>
    <message>
        <source>Kept for</source>
        <translation>Reservado para</translation>
    </message>
    <message>
        <source>radio astronomy</source>
        <translation>a radioastronomia</translation>
    </message>
    <message>
        <source>the mobile service</source>
        <translation>o serviço móvel</translation>
    </message>
    <message>
        <source>community radio</source>
        <translation>a radiodifusão comunitária</translation>
    </message>
    <message>
        <source>No station may be proposed on them.</source>
        <translation>Nenhuma estação pode ser proposta neles.</translation>
    </message>
    <message>
        <source>Evenly spaced from true north.</source>
        <translation>Igualmente espaçadas a partir do norte verdadeiro.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fonte</translation>
    </message>
    <message>
        <source>Reports name it.</source>
        <translation>Os relatórios a citam.</translation>
    </message>
    <message>
        <source>Radials, with a pattern</source>
        <translation>Radiais, com diagrama</translation>
    </message>
    <message>
        <source>Where contours overlap</source>
        <translation>Onde os contornos se sobrepõem</translation>
    </message>
    <message>
        <source>All round the protected contour</source>
        <translation>Em todo o contorno protegido</translation>
    </message>
    <message>
        <source>Where the interfering field is worked out point to point.</source>
        <translation>Onde o campo interferente é calculado ponto a ponto.</translation>
    </message>
    <message>
        <source>Co-located within</source>
        <translation>Colocalizadas a até</translation>
    </message>
    <message>
        <source>Between the two antennas.</source>
        <translation>Entre as duas antenas.</translation>
    </message>
    <message>
        <source>Reference antenna, at least</source>
        <translation>Antena de referência, no mínimo</translation>
    </message>
    <message>
        <source>For a station that is known only by its class.</source>
        <translation>Para uma estação conhecida só pela classe.</translation>
    </message>
    <message>
        <source>Adjacent channels share a site</source>
        <translation>Canais adjacentes no mesmo local</translation>
    </message>
    <message>
        <source>Adjacent digital channels in one municipality must be co-located.</source>
        <translation>Canais digitais adjacentes em um município devem ser colocalizados.</translation>
    </message>
    <message>
        <source>A channel with no row cannot be studied.</source>
        <translation>Um canal sem linha não pode ser estudado.</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Classes</translation>
    </message>
    <message>
        <source>Protection ratios</source>
        <translation>Relações de proteção</translation>
    </message>
    <message>
        <source>Two channels with no row do not interfere.</source>
        <translation>Dois canais sem linha não interferem.</translation>
    </message>
    <message>
        <source>Reserved channels</source>
        <translation>Canais reservados</translation>
    </message>
    <message>
        <source>Over level ground. Hata-SRD is for two low antennas at short range.</source>
        <translation>Sobre terreno plano. Hata-SRD é para duas antenas baixas a curta distância.</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Entorno</translation>
    </message>
    <message>
        <source>Around the lower antenna.</source>
        <translation>Ao redor da antena mais baixa.</translation>
    </message>
    <message>
        <source>Below the roofs</source>
        <translation>Abaixo dos telhados</translation>
    </message>
    <message>
        <source>Between 40 and 600 m the loss then varies more.</source>
        <translation>Entre 40 e 600 m a perda então varia mais.</translation>
    </message>
    <message>
        <source>For which the field is exceeded.</source>
        <translation>Em que o campo é excedido.</translation>
    </message>
    <message>
        <source>Log-normal, drawn anew for each path. The model&apos;s own deviation is none in free space, 3.5 to 17 dB by distance in Hata&apos;s, and 5.5 dB in P.1546.</source>
        <translation>Log-normal, sorteado de novo para cada percurso. O desvio do próprio modelo é nulo no espaço livre, de 3,5 a 17 dB conforme a distância nos de Hata, e de 5,5 dB na P.1546.</translation>
    </message>
    <message>
        <source>Shadowing</source>
        <translation>Sombreamento</translation>
    </message>
    <message>
        <source>the model&apos;s</source>
        <translation>o do modelo</translation>
    </message>
    <message>
        <source>A ring is filled evenly by area. By density, the stations are the nearest active ones of a random field, beyond the inner radius.</source>
        <translation>Um anel é preenchido por igual em área. Por densidade, as estações são as ativas mais próximas de um campo aleatório, além do raio interno.</translation>
    </message>
    <message>
        <source>Placed</source>
        <translation>Posição</translation>
    </message>
    <message>
        <source>At a distance</source>
        <translation>A uma distância</translation>
    </message>
    <message>
        <source>In a disc or ring</source>
        <translation>Em disco ou anel</translation>
    </message>
    <message>
        <source>By density</source>
        <translation>Por densidade</translation>
    </message>
    <message>
        <source>Along the ground.</source>
        <translation>Ao longo do solo.</translation>
    </message>
    <message>
        <source>Inner radius</source>
        <translation>Raio interno</translation>
    </message>
    <message>
        <source>Outer radius</source>
        <translation>Raio externo</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidade</translation>
    </message>
    <message>
        <source>The most EIRP on a channel that lies so many channels from one that is judged taken.</source>
        <translation>A maior EIRP em um canal que fica a tantos canais de um julgado ocupado.</translation>
    </message>
    <message>
        <source>Channels away</source>
        <translation>Canais de distância</translation>
    </message>
    <message>
        <source>Senses the spectrum</source>
        <translation>Sensoria o espectro</translation>
    </message>
    <message>
        <source>It listens to the wanted transmitter on each of the victim&apos;s channels, and takes a free one or stays silent.</source>
        <translation>Escuta o transmissor desejado em cada canal da vítima e ocupa um livre ou fica em silêncio.</translation>
    </message>
    <message>
        <source>Detection threshold</source>
        <translation>Limiar de detecção</translation>
    </message>
    <message>
        <source>Above it, in the sensing bandwidth, a channel is taken.</source>
        <translation>Acima dele, na faixa de sensoriamento, o canal está ocupado.</translation>
    </message>
    <message>
        <source>Sensing bandwidth</source>
        <translation>Faixa de sensoriamento</translation>
    </message>
    <message>
        <source>Around the centre of each channel.</source>
        <translation>Em torno do centro de cada canal.</translation>
    </message>
    <message>
        <source>Probability of failure</source>
        <translation>Probabilidade de falha</translation>
    </message>
    <message>
        <source>That a taken channel is judged free.</source>
        <translation>De um canal ocupado ser julgado livre.</translation>
    </message>
    <message>
        <source>EIRP limits</source>
        <translation>Limites de EIRP</translation>
    </message>
    <message>
        <source>Around a station or a transmitter of the project, victims are placed on the terrain by population, inside its protected contour or its radius.</source>
        <translation>Ao redor de uma estação ou de um transmissor do projeto, as vítimas são postas sobre o relevo conforme a população, dentro do contorno protegido ou do raio.</translation>
    </message>
    <message>
        <source>Wanted signal from</source>
        <translation>Sinal desejado de</translation>
    </message>
    <message>
        <source>Radio system</source>
        <translation>Sistema de rádio</translation>
    </message>
    <message>
        <source>Transmitting system</source>
        <translation>Sistema transmissor</translation>
    </message>
    <message>
        <source>For a station or a transmitter of the project, it gives only the emission&apos;s spectrum.</source>
        <translation>Para uma estação ou um transmissor do projeto, fornece só o espectro da emissão.</translation>
    </message>
    <message>
        <source>Receiving system</source>
        <translation>Sistema receptor</translation>
    </message>
    <message>
        <source>The victim.</source>
        <translation>A vítima.</translation>
    </message>
    <message>
        <source>One of the receiving system&apos;s.</source>
        <translation>Uma das do sistema receptor.</translation>
    </message>
    <message>
        <source>the first</source>
        <translation>a primeira</translation>
    </message>
    <message>
        <source>The channel&apos;s centre. A list or a range also gives a cognitive radio its candidates.</source>
        <translation>O centro do canal. Uma lista ou um intervalo também dá os candidatos de um rádio cognitivo.</translation>
    </message>
    <message>
        <source>Transmitter indoors</source>
        <translation>Transmissor interno</translation>
    </message>
    <message>
        <source>The share of events.</source>
        <translation>A parcela dos eventos.</translation>
    </message>
    <message>
        <source>Receiver indoors</source>
        <translation>Receptor interno</translation>
    </message>
    <message>
        <source>From the wanted transmitter to the victim</source>
        <translation>Do transmissor desejado à vítima</translation>
    </message>
    <message>
        <source>Model on the terrain</source>
        <translation>Modelo sobre o relevo</translation>
    </message>
    <message>
        <source>For each end of a path that is indoors.</source>
        <translation>Para cada ponta de um percurso em ambiente interno.</translation>
    </message>
    <message>
        <source>For two ends in one building, which they share below 20 m and never beyond 50 m.</source>
        <translation>Para duas pontas no mesmo prédio, o que sempre ocorre abaixo de 20 m e nunca além de 50 m.</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Prédios</translation>
    </message>
    <message>
        <source>Outer wall&apos;s loss</source>
        <translation>Perda na parede externa</translation>
    </message>
    <message>
        <source>Outer wall&apos;s deviation</source>
        <translation>Desvio da parede externa</translation>
    </message>
    <message>
        <source>Room size</source>
        <translation>Tamanho do cômodo</translation>
    </message>
    <message>
        <source>Inner wall&apos;s loss</source>
        <translation>Perda na parede interna</translation>
    </message>
    <message>
        <source>Storey height</source>
        <translation>Altura do andar</translation>
    </message>
    <message>
        <source>Floor&apos;s loss</source>
        <translation>Perda na laje</translation>
    </message>
    <message>
        <source>The results give all four criteria. This one decides the verdict, the sweep and the precision.</source>
        <translation>Os resultados trazem os quatro critérios. Este decide o veredito, a varredura e a precisão.</translation>
    </message>
    <message>
        <source>An event below it is interfered.</source>
        <translation>Um evento abaixo dele é interferido.</translation>
    </message>
    <message>
        <source>An event above it is interfered.</source>
        <translation>Um evento acima dele é interferido.</translation>
    </message>
    <message>
        <source>Interference counted</source>
        <translation>Interferência contada</translation>
    </message>
    <message>
        <source>Emissions that fall in the victim&apos;s band, and the carrier that passes its filter.</source>
        <translation>As emissões que caem na faixa da vítima e a portadora que passa pelo seu filtro.</translation>
    </message>
    <message>
        <source>the modulation&apos;s C/N</source>
        <translation>a C/N da modulação</translation>
    </message>
    <message>
        <source>The most that is acceptable. A sweep solves for it.</source>
        <translation>O máximo aceitável. Uma varredura procura onde ele é atendido.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Simulação</translation>
    </message>
    <message>
        <source>Also for each point of a sweep.</source>
        <translation>Também para cada ponto de uma varredura.</translation>
    </message>
    <message>
        <source>Stop within</source>
        <translation>Parar com precisão de</translation>
    </message>
    <message>
        <source>From 20 000 events on, the run stops once the 95 % interval is within so many percentage points.</source>
        <translation>A partir de 20 000 eventos, a simulação para quando o intervalo de 95 % fica dentro de tantos pontos percentuais.</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nunca</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>One seed always gives the same result.</source>
        <translation>A mesma semente dá sempre o mesmo resultado.</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variar</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Separation (km)</source>
        <translation>Separação (km)</translation>
    </message>
    <message>
        <source>Power (dBm)</source>
        <translation>Potência (dBm)</translation>
    </message>
    <message>
        <source>Guard band (MHz)</source>
        <translation>Banda de guarda (MHz)</translation>
    </message>
    <message>
        <source>Of the interferers. The separation is their distance, or their inner radius.</source>
        <translation>Dos interferentes. A separação é a sua distância, ou o seu raio interno.</translation>
    </message>
    <message>
        <source>The one that is varied.</source>
        <translation>O que é variado.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>todos</translation>
    </message>
    <message>
        <source>In the unit of what is varied.</source>
        <translation>Na unidade do que é variado.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Pontos</translation>
    </message>
    <message>
        <source>Evenly spaced.</source>
        <translation>Igualmente espaçados.</translation>
    </message>
    <message>
        <source>Open land</source>
        <translation>Campo aberto</translation>
    </message>
    <message>
        <source>Suburban</source>
        <translation>Suburbano</translation>
    </message>
    <message>
        <source>Urban</source>
        <translation>Urbano</translation>
    </message>
    <message>
        <source>The interferer.</source>
        <translation>O interferente.</translation>
    </message>
    <message>
        <source>The channel&apos;s centre.</source>
        <translation>O centro do canal.</translation>
    </message>
    <message>
        <source>In each event, rounded to a whole number.</source>
        <translation>Em cada evento, arredondado para um número inteiro.</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Atividade</translation>
    </message>
    <message>
        <source>The chance that each is sending. By density, it thins the field.</source>
        <translation>A chance de cada um estar transmitindo. Por densidade, rareia o campo.</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posição</translation>
    </message>
    <message>
        <source>Around</source>
        <translation>Ao redor de</translation>
    </message>
    <message>
        <source>The victim receiver</source>
        <translation>O receptor vítima</translation>
    </message>
    <message>
        <source>The wanted transmitter</source>
        <translation>O transmissor desejado</translation>
    </message>
    <message>
        <source>Distances and azimuths are taken from it.</source>
        <translation>As distâncias e os azimutes partem dele.</translation>
    </message>
    <message>
        <source>Path to the victim</source>
        <translation>Percurso até a vítima</translation>
    </message>
    <message>
        <source>Its own link</source>
        <translation>O próprio enlace</translation>
    </message>
    <message>
        <source>Needed for power control, and for an antenna that is aimed at it.</source>
        <translation>Necessário para o controle de potência e para uma antena que aponte para ele.</translation>
    </message>
    <message>
        <source>own receiver</source>
        <translation>receptor próprio</translation>
    </message>
    <message>
        <source>Power control</source>
        <translation>Controle de potência</translation>
    </message>
    <message>
        <source>With the step, threshold and range of the transmitting system.</source>
        <translation>Com o passo, o limiar e a faixa do sistema transmissor.</translation>
    </message>
    <message>
        <source>Interfering links</source>
        <translation>Enlaces interferentes</translation>
    </message>
    <message>
        <source>Their signals add in power. Several scenarios may share one.</source>
        <translation>Os sinais se somam em potência. Vários cenários podem ter o mesmo.</translation>
    </message>
    <message>
        <source>Band plan</source>
        <translation>Plano de faixas</translation>
    </message>
    <message>
        <source>The results name the blocks in which each link lies.</source>
        <translation>Os resultados indicam os blocos em que cada enlace fica.</translation>
    </message>
    <message>
        <source>Coexistence scenario</source>
        <translation>Cenário de coexistência</translation>
    </message>
    <message>
        <source>Coexistence scenarios</source>
        <translation>Cenários de coexistência</translation>
    </message>
    <message>
        <source>P.1546 follows the terrain in outline, Hata and free space not at all, and the others in detail.</source>
        <translation>A P.1546 segue o relevo em linhas gerais, Hata e o espaço livre não o seguem, e os demais o seguem em detalhe.</translation>
    </message>
    <message>
        <source>The share of the places in a cell at which the wanted field is exceeded.</source>
        <translation>A fração dos locais de uma célula em que o campo desejado é excedido.</translation>
    </message>
    <message>
        <source>For models that have no value of their own.</source>
        <translation>Para os modelos que não têm valor próprio.</translation>
    </message>
    <message>
        <source>Refractivity lapse ΔN</source>
        <translation>Gradiente ΔN</translation>
    </message>
    <message>
        <source>In the lowest kilometre. The earth radius factor k is 157/(157 − ΔN).</source>
        <translation>No primeiro quilômetro. O fator k do raio da Terra é 157/(157 − ΔN).</translation>
    </message>
    <message>
        <source>Refractivity N0</source>
        <translation>Refratividade N0</translation>
    </message>
    <message>
        <source>At sea level.</source>
        <translation>Ao nível do mar.</translation>
    </message>
    <message>
        <source>From the land cover</source>
        <translation>Pelo uso do solo</translation>
    </message>
    <message>
        <source>Urban or forest</source>
        <translation>Urbano ou floresta</translation>
    </message>
    <message>
        <source>Dense urban</source>
        <translation>Urbano denso</translation>
    </message>
    <message>
        <source>Where the receivers stand. With no land cover it is urban.</source>
        <translation>Onde ficam os receptores. Sem uso do solo, é urbano.</translation>
    </message>
    <message>
        <source>Radio climate</source>
        <translation>Clima radioelétrico</translation>
    </message>
    <message>
        <source>1 equatorial, 2 continental subtropical, 3 maritime subtropical, 4 desert, 5 continental temperate, 6 maritime temperate over land, 7 over sea.</source>
        <translation>1 equatorial, 2 subtropical continental, 3 subtropical marítimo, 4 desértico, 5 temperado continental, 6 temperado marítimo sobre terra, 7 sobre o mar.</translation>
    </message>
    <message>
        <source>Ground permittivity</source>
        <translation>Permissividade do solo</translation>
    </message>
    <message>
        <source>Average ground has 15 and 0.005 S/m; sea water 81 and 5 S/m.</source>
        <translation>O solo médio tem 15 e 0,005 S/m; a água do mar, 81 e 5 S/m.</translation>
    </message>
    <message>
        <source>Ground conductivity</source>
        <translation>Condutividade do solo</translation>
    </message>
    <message>
        <source>Situations</source>
        <translation>Situações</translation>
    </message>
    <message>
        <source>The confidence of the prediction.</source>
        <translation>A confiança da predição.</translation>
    </message>
    <message>
        <source>The ITU&apos;s tabulated curves, which sea paths need.</source>
        <translation>As curvas tabeladas da UIT, necessárias em percursos sobre o mar.</translation>
    </message>
    <message>
        <source>Warm sea</source>
        <translation>Mar quente</translation>
    </message>
    <message>
        <source>Takes the table&apos;s curves for warm seas.</source>
        <translation>Usa as curvas da tabela para mares quentes.</translation>
    </message>
    <message>
        <source>Negative heights by their angle</source>
        <translation>Alturas negativas pelo ângulo</translation>
    </message>
    <message>
        <source>Where the antenna is below the mean ground, uses its clearance angle: §4.3 a) in place of b).</source>
        <translation>Quando a antena fica abaixo do solo médio, usa o ângulo de desobstrução: §4.3 a) em lugar de b).</translation>
    </message>
    <message>
        <source>Gradient for %1 % of the time</source>
        <translation>Gradiente para %1 % do tempo</translation>
    </message>
    <message>
        <source>Of the refractivity in the lowest 65 m, from ITU-R P.453. It adjusts the curves by Annex 7.</source>
        <translation>Da refratividade nos primeiros 65 m, da ITU-R P.453. Ajusta as curvas pelo Anexo 7.</translation>
    </message>
    <message>
        <source>temperate</source>
        <translation>temperado</translation>
    </message>
    <message>
        <source>Where the receiver stands.</source>
        <translation>Onde fica o receptor.</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Perda</translation>
    </message>
    <message>
        <source>Calibrated for</source>
        <translation>Calibrada para</translation>
    </message>
    <message>
        <source>A calibration, as a drive test gives it, applies only while the layer has this model.</source>
        <translation>Uma calibração, como a que um drive test dá, só vale enquanto a camada usa este modelo.</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Inclinação</translation>
    </message>
    <message>
        <source>Added for each decade of distance beyond 1 km.</source>
        <translation>Soma-se a cada década de distância além de 1 km.</translation>
    </message>
    <message>
        <source>Clutter losses</source>
        <translation>Perdas de clutter</translation>
    </message>
    <message>
        <source>In the layer&apos;s unit.</source>
        <translation>Na unidade da camada.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Cor</translation>
    </message>
    <message>
        <source>Red, green and blue, such as #21918C.</source>
        <translation>Vermelho, verde e azul, como #21918C.</translation>
    </message>
    <message>
        <source>Visible</source>
        <translation>Visível</translation>
    </message>
    <message>
        <source>Later layers lie over earlier ones.</source>
        <translation>As camadas posteriores ficam sobre as anteriores.</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Opacidade</translation>
    </message>
    <message>
        <source>The relief shows through the rest.</source>
        <translation>O relevo aparece através do restante.</translation>
    </message>
    <message>
        <source>Colour scale</source>
        <translation>Escala de cores</translation>
    </message>
    <message>
        <source>Each colour holds from its level up to the next; below the lowest the layer is clear. With no rows the usual scale applies.</source>
        <translation>Cada cor vale do seu nível até o seguinte; abaixo do menor a camada é transparente. Sem linhas, vale a escala usual.</translation>
    </message>
    <message>
        <source>the usual one</source>
        <translation>a usual</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Água</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>In any format and coordinate system of GDAL.</source>
        <translation>Em qualquer formato e sistema de coordenadas do GDAL.</translation>
    </message>
    <message>
        <source>The value in the raster.</source>
        <translation>O valor no raster.</translation>
    </message>
    <message>
        <source>Clutter height</source>
        <translation>Altura da cobertura</translation>
    </message>
    <message>
        <source>As the models class it.</source>
        <translation>Como os modelos o classificam.</translation>
    </message>
    <message>
        <source>Land cover</source>
        <translation>Uso do solo</translation>
    </message>
    <message>
        <source>Rasters</source>
        <translation>Rasters</translation>
    </message>
    <message>
        <source>Classes of land cover, such as tiles of ESA WorldCover. Without them the ground is bare.</source>
        <translation>Classes de uso do solo, como as quadrículas do ESA WorldCover. Sem elas, o solo é nu.</translation>
    </message>
    <message>
        <source>Classes and heights</source>
        <translation>Classes e alturas</translation>
    </message>
    <message>
        <source>What each value of the raster stands for.</source>
        <translation>O que cada valor do raster representa.</translation>
    </message>
    <message>
        <source>Ground at 0 m is sea</source>
        <translation>Cota 0 m é mar</translation>
    </message>
    <message>
        <source>Unless the land cover says that it is land.</source>
        <translation>A menos que o uso do solo indique terra.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>Polygons such as municipalities, a CSV table of their populations, or a raster of people in each cell.</source>
        <translation>Polígonos, como municípios, uma tabela CSV com suas populações ou um raster de pessoas por célula.</translation>
    </message>
    <message>
        <source>Population column</source>
        <translation>Coluna de população</translation>
    </message>
    <message>
        <source>Of the polygons or of the table.</source>
        <translation>Dos polígonos ou da tabela.</translation>
    </message>
    <message>
        <source>found by its name</source>
        <translation>achada pelo nome</translation>
    </message>
    <message>
        <source>Name column</source>
        <translation>Coluna de nome</translation>
    </message>
    <message>
        <source>Of the polygons.</source>
        <translation>Dos polígonos.</translation>
    </message>
    <message>
        <source>Land and people</source>
        <translation>Solo e população</translation>
    </message>
    <message>
        <source>Where it stands.</source>
        <translation>Onde ele fica.</translation>
    </message>
    <message>
        <source>The centre of the channel.</source>
        <translation>O centro do canal.</translation>
    </message>
    <message>
        <source>How far its maps reach.</source>
        <translation>Até onde vão seus mapas.</translation>
    </message>
    <message>
        <source>Gives the shape of the pattern. With none, the ERP is the same in every direction.</source>
        <translation>Dá a forma do diagrama. Sem antena, a ERP é igual em todas as direções.</translation>
    </message>
    <message>
        <source>Electrical tilt</source>
        <translation>Inclinação elétrica</translation>
    </message>
    <message>
        <source>Down positive, the same all round, beyond any tilt that the pattern has.</source>
        <translation>Positiva para baixo, igual em toda a volta, além da que o diagrama já tiver.</translation>
    </message>
    <message>
        <source>Mechanical tilt</source>
        <translation>Inclinação mecânica</translation>
    </message>
    <message>
        <source>Down positive. The back of the pattern rises as much.</source>
        <translation>Positiva para baixo. A parte de trás do diagrama sobe outro tanto.</translation>
    </message>
    <message>
        <source>With no rows, the layer has all the project&apos;s transmitters.</source>
        <translation>Sem linhas, a camada tem todos os transmissores do projeto.</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>Mostra</translation>
    </message>
    <message>
        <source>Best server</source>
        <translation>Melhor servidor</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferença</translation>
    </message>
    <message>
        <source>Network&apos;s service</source>
        <translation>Serviço da rede</translation>
    </message>
    <message>
        <source>Combined field</source>
        <translation>Campo combinado</translation>
    </message>
    <message>
        <source>Location probability</source>
        <translation>Probabilidade de locais</translation>
    </message>
    <message>
        <source>Network gain</source>
        <translation>Ganho de rede</translation>
    </message>
    <message>
        <source>Delay spread</source>
        <translation>Espalhamento de atraso</translation>
    </message>
    <message>
        <source>Network&apos;s best server</source>
        <translation>Melhor servidor da rede</translation>
    </message>
    <message>
        <source>0 dB echoes</source>
        <translation>Ecos de 0 dB</translation>
    </message>
    <message>
        <source>With several transmitters, each cell shows the best of them.</source>
        <translation>Com vários transmissores, cada célula mostra o melhor deles.</translation>
    </message>
    <message>
        <source>Only these transmitters</source>
        <translation>Só estes transmissores</translation>
    </message>
    <message>
        <source>First layer</source>
        <translation>Primeira camada</translation>
    </message>
    <message>
        <source>The map shows the first less the second.</source>
        <translation>O mapa mostra a primeira menos a segunda.</translation>
    </message>
    <message>
        <source>Second layer</source>
        <translation>Segunda camada</translation>
    </message>
    <message>
        <source>The model and the receiver are those of the broadcast criteria.</source>
        <translation>O modelo e o receptor são os dos critérios de radiodifusão.</translation>
    </message>
    <message>
        <source>Single-frequency network</source>
        <translation>Rede de frequência única</translation>
    </message>
    <message>
        <source>The least field strength that gives service.</source>
        <translation>A menor intensidade de campo que dá serviço.</translation>
    </message>
    <message>
        <source>The least C/I that gives service.</source>
        <translation>A menor C/I que dá serviço.</translation>
    </message>
    <message>
        <source>Transmitters nearer than this in frequency interfere, at their full power.</source>
        <translation>Transmissores mais próximos que isto em frequência interferem, com toda a sua potência.</translation>
    </message>
    <message>
        <source>That of its antenna, less the loss of its cable.</source>
        <translation>O da antena, menos a perda do cabo.</translation>
    </message>
    <message>
        <source>Coverage layer</source>
        <translation>Camada de cobertura</translation>
    </message>
    <message>
        <source>Coverage layers</source>
        <translation>Camadas de cobertura</translation>
    </message>
    <message>
        <source>WGS 84 or SIRGAS 2000. Decimal degrees with south negative, or degrees, minutes and seconds.</source>
        <translation>WGS 84 ou SIRGAS 2000. Graus decimais, negativos ao sul, ou graus, minutos e segundos.</translation>
    </message>
    <message>
        <source>WGS 84 or SIRGAS 2000. Decimal degrees with west negative, or degrees, minutes and seconds.</source>
        <translation>WGS 84 ou SIRGAS 2000. Graus decimais, negativos a oeste, ou graus, minutos e segundos.</translation>
    </message>
    <message>
        <source>Vertical polarisation fades less in rain.</source>
        <translation>A polarização vertical sofre menos com a chuva.</translation>
    </message>
    <message>
        <source>As it appears in lists, on the map and in reports.</source>
        <translation>Como aparece nas listas, no mapa e nos relatórios.</translation>
    </message>
    <message>
        <source>uniform</source>
        <translation>uniforme</translation>
    </message>
    <message>
        <source>gaussian</source>
        <translation>gaussiana</translation>
    </message>
    <message>
        <source>discrete</source>
        <translation>discreta</translation>
    </message>
    <message>
        <source>list</source>
        <translation>lista</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number, nor a distribution such as uniform(1; 3).</source>
        <translation>&quot;%1&quot; não é um número nem uma distribuição como uniforme(1; 3).</translation>
    </message>
    <message>
        <source>write uniform(from; to), the smaller first.</source>
        <translation>escreva uniforme(de; até), com o menor primeiro.</translation>
    </message>
    <message>
        <source>write gaussian(mean; deviation), with a deviation above 0 and within the field&apos;s range.</source>
        <translation>escreva gaussiana(média; desvio), com desvio maior que 0 e dentro do intervalo do campo.</translation>
    </message>
    <message>
        <source>write discrete(from; to; step), the smaller first, with up to a million steps.</source>
        <translation>escreva discreta(de; até; passo), com o menor primeiro e até um milhão de passos.</translation>
    </message>
    <message>
        <source>write list(a; b; c), or list(a:2; b:1) with weights above 0.</source>
        <translation>escreva lista(a; b; c), ou lista(a:2; b:1) com pesos maiores que 0.</translation>
    </message>
    <message>
        <source>write cdf(a:0; b:0.8; c:1), with values that rise and shares that go from 0 to 1.</source>
        <translation>escreva cdf(a:0; b:0,8; c:1), com valores crescentes e frações que vão de 0 a 1.</translation>
    </message>
    <message>
        <source>%1 is out of range; it must be from %2 to %3.</source>
        <translation>%1 está fora do intervalo; deve estar entre %2 e %3.</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Constante</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gaussiana</translation>
    </message>
    <message>
        <source>Discrete</source>
        <translation>Discreta</translation>
    </message>
    <message>
        <source>A list, with weights</source>
        <translation>Uma lista, com pesos</translation>
    </message>
    <message>
        <source>Your own cumulative curve</source>
        <translation>A sua própria curva acumulada</translation>
    </message>
    <message>
        <source>In the drive test&apos;s unit.</source>
        <translation>Na unidade do drive test.</translation>
    </message>
    <message>
        <source>A place and a level in each row.</source>
        <translation>Uma posição e um nível em cada linha.</translation>
    </message>
    <message>
        <source>Field strength, or the power at the receiver&apos;s input.</source>
        <translation>Intensidade de campo, ou a potência na entrada do receptor.</translation>
    </message>
    <message>
        <source>Which readings count</source>
        <translation>Quais leituras contam</translation>
    </message>
    <message>
        <source>Receiver&apos;s floor</source>
        <translation>Piso do receptor</translation>
    </message>
    <message>
        <source>Readings at or below this level are noise, and are left out.</source>
        <translation>Leituras neste nível ou abaixo são ruído e ficam de fora.</translation>
    </message>
    <message>
        <source>Nearest distance</source>
        <translation>Distância mínima</translation>
    </message>
    <message>
        <source>Readings nearer to the transmitter are left out.</source>
        <translation>Leituras mais próximas do transmissor ficam de fora.</translation>
    </message>
    <message>
        <source>Averaging square</source>
        <translation>Quadrado de média</translation>
    </message>
    <message>
        <source>The readings in one square count once, by their median, which takes out fast fading and stops. With 0 every reading counts.</source>
        <translation>As leituras de um quadrado contam uma vez, pela mediana, o que elimina o desvanecimento rápido e as paradas. Com 0, todas as leituras contam.</translation>
    </message>
    <message>
        <source>The one to calibrate. All the others are compared too.</source>
        <translation>O modelo a calibrar. Todos os outros também são comparados.</translation>
    </message>
    <message>
        <source>Fit the slope</source>
        <translation>Ajustar a inclinação</translation>
    </message>
    <message>
        <source>A loss that grows with the logarithm of the distance.</source>
        <translation>Uma perda que cresce com o logaritmo da distância.</translation>
    </message>
    <message>
        <source>Fit clutter losses</source>
        <translation>Ajustar perdas de clutter</translation>
    </message>
    <message>
        <source>A loss for each kind of surroundings. It needs a land cover.</source>
        <translation>Uma perda para cada tipo de entorno. Requer o uso do solo.</translation>
    </message>
    <message>
        <source>Colours show</source>
        <translation>As cores mostram</translation>
    </message>
    <message>
        <source>Measured level</source>
        <translation>Nível medido</translation>
    </message>
    <message>
        <source>Model&apos;s error</source>
        <translation>Erro do modelo</translation>
    </message>
    <message>
        <source>Error once calibrated</source>
        <translation>Erro após calibrar</translation>
    </message>
    <message>
        <source>Drive tests</source>
        <translation>Drive tests</translation>
    </message>
    <message>
        <source>%1 cannot be deleted: %2 uses it.</source>
        <translation>Não é possível excluir %1: está em uso por %2.</translation>
    </message>
    <message>
        <source>The same at both ends of a link. In a multipoint system, of each terminal.</source>
        <translation>Igual nas duas pontas de um enlace. Em um sistema ponto-multiponto, de cada terminal.</translation>
    </message>
    <message>
        <source>It counts for a link only.</source>
        <translation>Só conta para um enlace.</translation>
    </message>
    <message>
        <source>Ideal beam</source>
        <translation>Feixe ideal</translation>
    </message>
    <message>
        <source>An antenna that has its whole gain across this angle, and none outside it.</source>
        <translation>Uma antena com todo o ganho dentro deste ângulo, e nenhum fora dele.</translation>
    </message>
    <message>
        <source>Circuit loss</source>
        <translation>Perda no circuito</translation>
    </message>
    <message>
        <source>Mc: the margin that the system is designed to.</source>
        <translation>Mc: a margem para a qual o sistema é projetado.</translation>
    </message>
    <message>
        <source>Bits per symbol</source>
        <translation>Bits por símbolo</translation>
    </message>
    <message>
        <source>The chart of modulations starts from it.</source>
        <translation>O gráfico de modulações parte dele.</translation>
    </message>
    <message>
        <source>The degradation allowed is the fade margin less these two.</source>
        <translation>A degradação admitida é a margem de desvanecimento menos estes dois.</translation>
    </message>
    <message>
        <source>Interference limit from</source>
        <translation>Interferência limite por</translation>
    </message>
    <message>
        <source>The critical C/I</source>
        <translation>A C/I crítica</translation>
    </message>
    <message>
        <source>The margins</source>
        <translation>As margens</translation>
    </message>
    <message>
        <source>From the margins, a receiver shares its allowed degradation evenly among the sectors.</source>
        <translation>Pelas margens, um receptor divide por igual entre os setores a degradação admitida.</translation>
    </message>
    <message>
        <source>Critical C/I</source>
        <translation>C/I crítica</translation>
    </message>
    <message>
        <source>A link of the project uses its modulation&apos;s own, where that has one.</source>
        <translation>Um enlace do projeto usa a da sua modulação, se houver.</translation>
    </message>
    <message>
        <source>Existing degradation</source>
        <translation>Degradação existente</translation>
    </message>
    <message>
        <source>Free space and the earth&apos;s bulge</source>
        <translation>Espaço livre e curvatura da Terra</translation>
    </message>
    <message>
        <source>Plane earth</source>
        <translation>Terra plana</translation>
    </message>
    <message>
        <source>The terrain needs a link or a sector of the project.</source>
        <translation>O relevo exige um enlace ou um setor do projeto.</translation>
    </message>
    <message>
        <source>Equal sectors, each with the gain at its centre.</source>
        <translation>Setores iguais, cada um com o ganho do seu centro.</translation>
    </message>
    <message>
        <source>Half-power beam only</source>
        <translation>Só o feixe de meia potência</translation>
    </message>
    <message>
        <source>Sectors of the pattern</source>
        <translation>Setores do diagrama</translation>
    </message>
    <message>
        <source>The smaller of the losses that the uplink and the downlink allow gives the cell&apos;s radius.</source>
        <translation>A menor das perdas admitidas na subida e na descida dá o raio da célula.</translation>
    </message>
    <message>
        <source>Base&apos;s height</source>
        <translation>Altura da base</translation>
    </message>
    <message>
        <source>Base&apos;s EIRP</source>
        <translation>EIRP da base</translation>
    </message>
    <message>
        <source>Base&apos;s sensitivity</source>
        <translation>Sensibilidade da base</translation>
    </message>
    <message>
        <source>Base&apos;s gain</source>
        <translation>Ganho da base</translation>
    </message>
    <message>
        <source>Base&apos;s cable loss</source>
        <translation>Perda no cabo da base</translation>
    </message>
    <message>
        <source>Mobile&apos;s height</source>
        <translation>Altura do móvel</translation>
    </message>
    <message>
        <source>Mobile&apos;s EIRP</source>
        <translation>EIRP do móvel</translation>
    </message>
    <message>
        <source>Mobile&apos;s sensitivity</source>
        <translation>Sensibilidade do móvel</translation>
    </message>
    <message>
        <source>Mobile&apos;s gain</source>
        <translation>Ganho do móvel</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>Usuários</translation>
    </message>
    <message>
        <source>Voice for each</source>
        <translation>Voz por usuário</translation>
    </message>
    <message>
        <source>Data for each</source>
        <translation>Dados por usuário</translation>
    </message>
    <message>
        <source>Traffic from</source>
        <translation>Tráfego por</translation>
    </message>
    <message>
        <source>The operator&apos;s data</source>
        <translation>Dados da operadora</translation>
    </message>
    <message>
        <source>FDMA or TDMA theory</source>
        <translation>Teoria de FDMA ou TDMA</translation>
    </message>
    <message>
        <source>CDMA theory</source>
        <translation>Teoria de CDMA</translation>
    </message>
    <message>
        <source>Theory gives the traffic that the system can be offered.</source>
        <translation>A teoria dá o tráfego que pode ser oferecido ao sistema.</translation>
    </message>
    <message>
        <source>Users by area</source>
        <translation>Usuários por área</translation>
    </message>
    <message>
        <source>Count data, not voice</source>
        <translation>Contar dados, não voz</translation>
    </message>
    <message>
        <source>A coverage layer&apos;s covered area, or else a typed one.</source>
        <translation>A área coberta de uma camada de cobertura, ou então uma digitada.</translation>
    </message>
    <message>
        <source>Carrier spacing</source>
        <translation>Espaçamento de portadoras</translation>
    </message>
    <message>
        <source>For CDMA, the spread bandwidth.</source>
        <translation>Em CDMA, a largura do sinal espalhado.</translation>
    </message>
    <message>
        <source>Sectors of a cell</source>
        <translation>Setores por célula</translation>
    </message>
    <message>
        <source>1 for an antenna that sends all round.</source>
        <translation>1 para uma antena onidirecional.</translation>
    </message>
    <message>
        <source>Grade of service</source>
        <translation>Grau de serviço</translation>
    </message>
    <message>
        <source>The share of calls that are blocked, by Erlang B.</source>
        <translation>A parcela das chamadas bloqueadas, por Erlang B.</translation>
    </message>
    <message>
        <source>Channels per carrier</source>
        <translation>Canais por portadora</translation>
    </message>
    <message>
        <source>1 for FDMA.</source>
        <translation>1 para FDMA.</translation>
    </message>
    <message>
        <source>Least S/I</source>
        <translation>S/I mínima</translation>
    </message>
    <message>
        <source>It sets the reuse factor.</source>
        <translation>Determina o fator de reúso.</translation>
    </message>
    <message>
        <source>It enters the pole capacity of a CDMA sector.</source>
        <translation>Entra na capacidade de polo de um setor CDMA.</translation>
    </message>
    <message>
        <source>Voice activity</source>
        <translation>Atividade de voz</translation>
    </message>
    <message>
        <source>Other cells&apos; interference</source>
        <translation>Interferência de outras células</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>The share of the pole capacity: usually 0.6 to 0.8.</source>
        <translation>A fração da capacidade de polo: em geral de 0,6 a 0,8.</translation>
    </message>
    <message>
        <source>With no area, each base station has a hexagon of the cell&apos;s radius.</source>
        <translation>Sem área, cada estação rádio base tem um hexágono com o raio da célula.</translation>
    </message>
    <message>
        <source>Base stations</source>
        <translation>Estações rádio base</translation>
    </message>
    <message>
        <source>computed</source>
        <translation>calculado</translation>
    </message>
    <message>
        <source>Rate of a call</source>
        <translation>Taxa de uma chamada</translation>
    </message>
    <message>
        <source>Empty for an analogue system. CDMA needs it.</source>
        <translation>Vazio para um sistema analógico. CDMA precisa dela.</translation>
    </message>
    <message>
        <source>analogue</source>
        <translation>analógico</translation>
    </message>
    <message>
        <source>A transmitter of the project, or else a typed place, ERP and effective height.</source>
        <translation>Um transmissor do projeto, ou então local, ERP e altura efetiva digitados.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canais</translation>
    </message>
    <message>
        <source>For the common measure.</source>
        <translation>Para a medida comum.</translation>
    </message>
    <message>
        <source>The service area is a disc around the middle of the stations, cut into square cells.</source>
        <translation>A área de serviço é um disco em torno do meio das estações, dividido em células quadradas.</translation>
    </message>
    <message>
        <source>A station covers as far as E(50,50) reaches the level, and denies as far as E(50,10) reaches that less the ratio.</source>
        <translation>Uma estação cobre até onde E(50,50) alcança o nível, e nega até onde E(50,10) alcança esse nível menos a relação.</translation>
    </message>
    <message>
        <source>Service radius</source>
        <translation>Raio de serviço</translation>
    </message>
    <message>
        <source>Cell&apos;s side</source>
        <translation>Lado da célula</translation>
    </message>
    <message>
        <source>Service level</source>
        <translation>Nível de serviço</translation>
    </message>
    <message>
        <source>Type it for the sky wave and for short waves. When empty, it is the ground wave&apos;s, by ITU-R P.368.</source>
        <translation>Digite-o para a onda ionosférica e para ondas curtas. Se vazio, é o da onda de superfície, pela ITU-R P.368.</translation>
    </message>
    <message>
        <source>For the ground wave of a short vertical antenna: 1 kW gives 300 mV/m at 1 km.</source>
        <translation>Para a onda de superfície de uma antena vertical curta: 1 kW dá 300 mV/m a 1 km.</translation>
    </message>
    <message>
        <source>ground wave</source>
        <translation>onda de superfície</translation>
    </message>
    <message>
        <source>The time factor is the licensed hours over those on the air.</source>
        <translation>O fator de tempo são as horas licenciadas sobre as horas no ar.</translation>
    </message>
    <message>
        <source>Programmes</source>
        <translation>Programas</translation>
    </message>
    <message>
        <source>In the one channel.</source>
        <translation>No mesmo canal.</translation>
    </message>
    <message>
        <source>Rate of a programme</source>
        <translation>Taxa de um programa</translation>
    </message>
    <message>
        <source>For the common measure of a digital system.</source>
        <translation>Para a medida comum de um sistema digital.</translation>
    </message>
    <message>
        <source>Homes with a receiver</source>
        <translation>Residências com receptor</translation>
    </message>
    <message>
        <source>The penetration, p.</source>
        <translation>A penetração, p.</translation>
    </message>
    <message>
        <source>Audience</source>
        <translation>Audiência</translation>
    </message>
    <message>
        <source>Of each programme, among those homes.</source>
        <translation>De cada programa, entre essas residências.</translation>
    </message>
    <message>
        <source>Programme quality</source>
        <translation>Qualidade da programação</translation>
    </message>
    <message>
        <source>100 % leaves it out.</source>
        <translation>100 % a deixa de fora.</translation>
    </message>
    <message>
        <source>When empty, a station of the project takes the people inside its contour from the population files.</source>
        <translation>Se vazio, uma estação do projeto obtém dos arquivos de população as pessoas dentro do seu contorno.</translation>
    </message>
    <message>
        <source>from the population</source>
        <translation>pela população</translation>
    </message>
    <message>
        <source>People per home</source>
        <translation>Pessoas por residência</translation>
    </message>
    <message>
        <source>It turns people into homes.</source>
        <translation>Converte pessoas em residências.</translation>
    </message>
    <message>
        <source>Licensed hours a day</source>
        <translation>Horas licenciadas por dia</translation>
    </message>
    <message>
        <source>Hours on the air</source>
        <translation>Horas no ar</translation>
    </message>
    <message>
        <source>TV or FM</source>
        <translation>TV ou FM</translation>
    </message>
    <message>
        <source>Medium or short wave</source>
        <translation>Ondas médias ou curtas</translation>
    </message>
    <message>
        <source>Each has its own measure of efficiency.</source>
        <translation>Cada uma tem a sua medida de eficiência.</translation>
    </message>
    <message>
        <source>Takes its figures from an item of the project, in place of typed ones.</source>
        <translation>Toma os valores de um item do projeto, em lugar dos digitados.</translation>
    </message>
    <message>
        <source>The channel&apos;s width, or all that is licensed for one direction.</source>
        <translation>A largura do canal, ou tudo o que é licenciado para um sentido.</translation>
    </message>
    <message>
        <source>Emission mask</source>
        <translation>Máscara de emissão</translation>
    </message>
    <message>
        <source>The width that holds 99.5 % of its power stands for the bandwidth.</source>
        <translation>A largura que contém 99,5 % da sua potência substitui a largura de faixa.</translation>
    </message>
    <message>
        <source>The share of the time, T.</source>
        <translation>A fração do tempo, T.</translation>
    </message>
    <message>
        <source>What one direction carries. A multipoint system&apos;s terminals share it.</source>
        <translation>O que um sentido transporta. Os terminais de um sistema ponto-multiponto o dividem.</translation>
    </message>
    <message>
        <source>Net bit rate</source>
        <translation>Taxa líquida</translation>
    </message>
    <message>
        <source>Gross bit rate</source>
        <translation>Taxa bruta</translation>
    </message>
    <message>
        <source>Voice channels</source>
        <translation>Canais de voz</translation>
    </message>
    <message>
        <source>Overhead factor</source>
        <translation>Fator de overhead</translation>
    </message>
    <message>
        <source>The net rate over the gross one.</source>
        <translation>A taxa líquida sobre a bruta.</translation>
    </message>
    <message>
        <source>Of the one sector.</source>
        <translation>Do único setor.</translation>
    </message>
    <message>
        <source>Base&apos;s beam</source>
        <translation>Feixe da base</translation>
    </message>
    <message>
        <source>Its contours are circles, under the project&apos;s broadcast rules.</source>
        <translation>Os contornos são círculos, conforme as regras de radiodifusão do projeto.</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Portadora</translation>
    </message>
    <message>
        <source>Its channel is 10 kHz wide.</source>
        <translation>O canal tem 10 kHz de largura.</translation>
    </message>
    <message>
        <source>Of the ground, taken as the same all round.</source>
        <translation>Do solo, suposto igual em todas as direções.</translation>
    </message>
    <message>
        <source>Relative permittivity</source>
        <translation>Permissividade relativa</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>Condutividade</translation>
    </message>
    <message>
        <source>Co-channel protection</source>
        <translation>Proteção cocanal</translation>
    </message>
    <message>
        <source>The interfering contour lies so far below the protected level.</source>
        <translation>O contorno interferente fica tanto abaixo do nível protegido.</translation>
    </message>
    <message>
        <source>Hours of day</source>
        <translation>Horas de dia</translation>
    </message>
    <message>
        <source>The rest is night.</source>
        <translation>O resto é noite.</translation>
    </message>
    <message>
        <source>day</source>
        <translation>dia</translation>
    </message>
    <message>
        <source>night</source>
        <translation>noite</translation>
    </message>
    <message>
        <source>Denied areas</source>
        <translation>Áreas negadas</translation>
    </message>
    <message>
        <source>Cell margin</source>
        <translation>Margem da célula</translation>
    </message>
    <message>
        <source>For fading, the body and buildings.</source>
        <translation>Para desvanecimento, corpo e prédios.</translation>
    </message>
    <message>
        <source>Efficiency study</source>
        <translation>Estudo de eficiência</translation>
    </message>
    <message>
        <source>Efficiency studies</source>
        <translation>Estudos de eficiência</translation>
    </message>
    <message>
        <source>With no rows, all are compared. Where none of a class is marked, its first is the reference.</source>
        <translation>Sem linhas, todos são comparados. Se nenhum de uma classe for marcado, o primeiro é a referência.</translation>
    </message>
    <message>
        <source>Efficiency comparisons</source>
        <translation>Comparações de eficiências</translation>
    </message>
    <message>
        <source>Typical values</source>
        <translation>Valores típicos</translation>
    </message>
    <message>
        <source>Generic figures, not those of a maker&apos;s data sheet. Reports say so.</source>
        <translation>Dados genéricos, não da folha de dados de um fabricante. Os relatórios informam isso.</translation>
    </message>
    <message>
        <source>Using it outside its band gives a warning.</source>
        <translation>O uso fora da faixa gera um aviso.</translation>
    </message>
    <message>
        <source>Forms and prices</source>
        <translation>Formulários e preços</translation>
    </message>
    <message>
        <source>ANATEL&apos;s type approval (homologação), for the forms.</source>
        <translation>A homologação da ANATEL, para os formulários.</translation>
    </message>
    <message>
        <source>Your price, for the bill of materials.</source>
        <translation>Seu preço, para a lista de materiais.</translation>
    </message>
    <message>
        <source>no price</source>
        <translation>sem preço</translation>
    </message>
    <message>
        <source>Links choose their modulation by this name.</source>
        <translation>Os enlaces escolhem a modulação por este nome.</translation>
    </message>
    <message>
        <source>On one polarisation.</source>
        <translation>Em uma polarização.</translation>
    </message>
    <message>
        <source>Greatest power</source>
        <translation>Potência máxima</translation>
    </message>
    <message>
        <source>What the transmitter gives in this modulation.</source>
        <translation>O que o transmissor fornece nesta modulação.</translation>
    </message>
    <message>
        <source>Required C/I</source>
        <translation>C/I exigida</translation>
    </message>
    <message>
        <source>For cross-polar outage. When empty, the threshold less the thermal noise.</source>
        <translation>Para a indisponibilidade por polarização cruzada. Em branco, o limiar menos o ruído térmico.</translation>
    </message>
    <message>
        <source>Signature width</source>
        <translation>Largura da assinatura</translation>
    </message>
    <message>
        <source>For minimum-phase fades.</source>
        <translation>Para desvanecimentos de fase mínima.</translation>
    </message>
    <message>
        <source>Signature depth</source>
        <translation>Prof. da assinatura</translation>
    </message>
    <message>
        <source>Width, non-minimum phase</source>
        <translation>Largura, fase não mínima</translation>
    </message>
    <message>
        <source>When empty, as for minimum phase.</source>
        <translation>Em branco, igual à de fase mínima.</translation>
    </message>
    <message>
        <source>Depth, non-minimum phase</source>
        <translation>Prof., fase não mínima</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ângulo</translation>
    </message>
    <message>
        <source>Clockwise from the boresight. A cut from 0 to 180° is mirrored.</source>
        <translation>No sentido horário a partir do eixo. Um corte de 0 a 180° é espelhado.</translation>
    </message>
    <message>
        <source>Co-polar loss</source>
        <translation>Perda copolar</translation>
    </message>
    <message>
        <source>Cross-polar loss</source>
        <translation>Perda em pol. cruzada</translation>
    </message>
    <message>
        <source>Up from the horizon.</source>
        <translation>Para cima, a partir do horizonte.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Dish, grid or Yagi</source>
        <translation>Parábola, grade ou Yagi</translation>
    </message>
    <message>
        <source>Omnidirectional</source>
        <translation>Omnidirecional</translation>
    </message>
    <message>
        <source>Chooses the ITU-R reference pattern.</source>
        <translation>Define o diagrama de referência da ITU-R.</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diâmetro</translation>
    </message>
    <message>
        <source>Shapes the reference pattern.</source>
        <translation>Dá forma ao diagrama de referência.</translation>
    </message>
    <message>
        <source>Between the half-power points.</source>
        <translation>Entre os pontos de meia potência.</translation>
    </message>
    <message>
        <source>Replaces the reference pattern within 40° of the back.</source>
        <translation>Substitui o diagrama de referência até 40° da direção traseira.</translation>
    </message>
    <message>
        <source>Cross-polar discrimination</source>
        <translation>Discrim. de pol. cruzada</translation>
    </message>
    <message>
        <source>The XPD guaranteed on the boresight.</source>
        <translation>A XPD garantida no eixo.</translation>
    </message>
    <message>
        <source>VSWR</source>
        <translation>VSWR</translation>
    </message>
    <message>
        <source>Sets the strength of the feeder&apos;s echo.</source>
        <translation>Define a intensidade do eco no alimentador.</translation>
    </message>
    <message>
        <source>Reference pattern</source>
        <translation>Diagrama de referência</translation>
    </message>
    <message>
        <source>F.699, peak side lobes</source>
        <translation>F.699, picos dos lóbulos</translation>
    </message>
    <message>
        <source>F.1245, average side lobes</source>
        <translation>F.1245, média dos lóbulos</translation>
    </message>
    <message>
        <source>Used where there is no measured cut.</source>
        <translation>Usado onde não há corte medido.</translation>
    </message>
    <message>
        <source>Horizontal cut</source>
        <translation>Corte horizontal</translation>
    </message>
    <message>
        <source>The maker&apos;s pattern or envelope; paste it from a spreadsheet.</source>
        <translation>O diagrama ou a envoltória do fabricante; cole de uma planilha.</translation>
    </message>
    <message>
        <source>Without one, a dish is taken as round.</source>
        <translation>Sem ele, a parábola é considerada circular.</translation>
    </message>
    <message>
        <source>ANATEL&apos;s code for this kind of antenna.</source>
        <translation>O código da ANATEL para este tipo de antena.</translation>
    </message>
    <message>
        <source>Antennas</source>
        <translation>Antenas</translation>
    </message>
    <message>
        <source>As on the data sheet.</source>
        <translation>Como na folha de dados.</translation>
    </message>
    <message>
        <source>Cable, by table</source>
        <translation>Cabo, por tabela</translation>
    </message>
    <message>
        <source>Waveguide, by table</source>
        <translation>Guia de onda, por tabela</translation>
    </message>
    <message>
        <source>Cable, by geometry</source>
        <translation>Cabo, por geometria</translation>
    </message>
    <message>
        <source>How its attenuation is given.</source>
        <translation>Como sua atenuação é informada.</translation>
    </message>
    <message>
        <source>Interpolated on logarithmic axes.</source>
        <translation>Interpolada em eixos logarítmicos.</translation>
    </message>
    <message>
        <source>Cut-off frequency</source>
        <translation>Frequência de corte</translation>
    </message>
    <message>
        <source>A cable works below it and a waveguide above it.</source>
        <translation>Um cabo funciona abaixo dela e um guia de onda, acima.</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>não verificada</translation>
    </message>
    <message>
        <source>Velocity factor</source>
        <translation>Fator de velocidade</translation>
    </message>
    <message>
        <source>Sets the delay of the echo.</source>
        <translation>Define o atraso do eco.</translation>
    </message>
    <message>
        <source>Inner conductor</source>
        <translation>Condutor interno</translation>
    </message>
    <message>
        <source>Its diameter.</source>
        <translation>Seu diâmetro.</translation>
    </message>
    <message>
        <source>Outer conductor</source>
        <translation>Condutor externo</translation>
    </message>
    <message>
        <source>Its inside diameter.</source>
        <translation>Seu diâmetro interno.</translation>
    </message>
    <message>
        <source>Of the dielectric.</source>
        <translation>Do dielétrico.</translation>
    </message>
    <message>
        <source>Loss tangent</source>
        <translation>Tangente de perdas</translation>
    </message>
    <message>
        <source>58 for copper, 35 for aluminium.</source>
        <translation>58 para o cobre, 35 para o alumínio.</translation>
    </message>
    <message>
        <source>Loss per connector</source>
        <translation>Perda por conector</translation>
    </message>
    <message>
        <source>Or per flange.</source>
        <translation>Ou por flange.</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Preços</translation>
    </message>
    <message>
        <source>Price per metre</source>
        <translation>Preço por metro</translation>
    </message>
    <message>
        <source>Price per connector</source>
        <translation>Preço por conector</translation>
    </message>
    <message>
        <source>Cable or waveguide</source>
        <translation>Cabo ou guia de onda</translation>
    </message>
    <message>
        <source>Cables and waveguides</source>
        <translation>Cabos e guias de onda</translation>
    </message>
    <message>
        <source>Transmitter and receiver</source>
        <translation>Transmissor e receptor</translation>
    </message>
    <message>
        <source>Of the signal and of the receiver&apos;s noise.</source>
        <translation>Do sinal e do ruído do receptor.</translation>
    </message>
    <message>
        <source>Modulations</source>
        <translation>Modulações</translation>
    </message>
    <message>
        <source>Rate, power, thresholds and signature of each.</source>
        <translation>Taxa, potência, limiares e assinatura de cada uma.</translation>
    </message>
    <message>
        <source>Least power</source>
        <translation>Potência mínima</translation>
    </message>
    <message>
        <source>How far the transmitter can be turned down.</source>
        <translation>Até onde se pode reduzir a potência do transmissor.</translation>
    </message>
    <message>
        <source>Branching loss</source>
        <translation>Perda de ramificação</translation>
    </message>
    <message>
        <source>Of filters and circulators, at each end.</source>
        <translation>De filtros e circuladores, em cada ponta.</translation>
    </message>
    <message>
        <source>Further loss in 1+1</source>
        <translation>Perda adicional em 1+1</translation>
    </message>
    <message>
        <source>Of the coupler or switch, at each end.</source>
        <translation>Do acoplador ou da chave, em cada ponta.</translation>
    </message>
    <message>
        <source>Signature delay</source>
        <translation>Atraso da assinatura</translation>
    </message>
    <message>
        <source>Of the echo with which the signatures were measured.</source>
        <translation>Do eco com que as assinaturas foram medidas.</translation>
    </message>
    <message>
        <source>Mean time between failures</source>
        <translation>Tempo médio entre falhas</translation>
    </message>
    <message>
        <source>Of one terminal.</source>
        <translation>De um terminal.</translation>
    </message>
    <message>
        <source>not counted</source>
        <translation>não considerado</translation>
    </message>
    <message>
        <source>Cross-polar canceller</source>
        <translation>Cancelador XPIC</translation>
    </message>
    <message>
        <source>The improvement XPIF that it gives; 0 without one.</source>
        <translation>A melhoria XPIF que ele proporciona; 0 se não houver.</translation>
    </message>
    <message>
        <source>Adjacent channel</source>
        <translation>Canal adjacente</translation>
    </message>
    <message>
        <source>The net filter discrimination one bandwidth from the carrier.</source>
        <translation>A discriminação líquida de filtragem (NFD) a uma largura de faixa da portadora.</translation>
    </message>
    <message>
        <source>Second adjacent channel</source>
        <translation>Segundo canal adjacente</translation>
    </message>
    <message>
        <source>The net filter discrimination two bandwidths from the carrier.</source>
        <translation>A discriminação líquida de filtragem (NFD) a duas larguras de faixa da portadora.</translation>
    </message>
    <message>
        <source>Price of a diversity receiver</source>
        <translation>Preço do receptor de div.</translation>
    </message>
    <message>
        <source>Class of emission</source>
        <translation>Classe de emissão</translation>
    </message>
    <message>
        <source>The symbols that follow the bandwidth in the designator, such as D7W.</source>
        <translation>Os símbolos que seguem a largura de faixa na designação, como D7W.</translation>
    </message>
    <message>
        <source>Radios</source>
        <translation>Rádios</translation>
    </message>
    <message>
        <source>it must be a number.</source>
        <translation>deve ser um número.</translation>
    </message>
    <message>
        <source>it must be text.</source>
        <translation>deve ser um texto.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a colour such as #21918C.</source>
        <translation>&quot;%1&quot; não é uma cor como #21918C.</translation>
    </message>
    <message>
        <source>it must not be empty.</source>
        <translation>não pode ficar em branco.</translation>
    </message>
    <message>
        <source>it must be a list of rows.</source>
        <translation>deve ser uma lista de linhas.</translation>
    </message>
    <message>
        <source>row %1, %2: %3</source>
        <translation>linha %1, %2: %3</translation>
    </message>
    <message>
        <source>it must be true or false.</source>
        <translation>deve ser true ou false.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation>&quot;%1&quot; não é sim nem não.</translation>
    </message>
    <message>
        <source>%1 items are named &quot;%2&quot;.</source>
        <translation>%1 itens se chamam &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>1 row</source>
        <translation>1 linha</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 linhas</translation>
    </message>
    <message>
        <source>Where this end stands.</source>
        <translation>Onde fica esta ponta.</translation>
    </message>
    <message>
        <source>The main antenna.</source>
        <translation>A antena principal.</translation>
    </message>
    <message>
        <source>Of its centre, above ground.</source>
        <translation>Do seu centro, acima do solo.</translation>
    </message>
    <message>
        <source>At the transmitter&apos;s output. Watts may be typed, as in 2 W.</source>
        <translation>Na saída do transmissor. Pode-se digitar em watts, como 2 W.</translation>
    </message>
    <message>
        <source>greatest</source>
        <translation>máxima</translation>
    </message>
    <message>
        <source>None where the radio is mounted on the antenna.</source>
        <translation>Nenhum quando o rádio é acoplado à antena.</translation>
    </message>
    <message>
        <source>When empty it follows the antenna: its height plus 10 m to the radio.</source>
        <translation>Em branco, acompanha a antena: sua altura mais 10 m até o rádio.</translation>
    </message>
    <message>
        <source>height + 10</source>
        <translation>altura + 10</translation>
    </message>
    <message>
        <source>Connectors</source>
        <translation>Conectores</translation>
    </message>
    <message>
        <source>How many the signal passes.</source>
        <translation>Por quantos o sinal passa.</translation>
    </message>
    <message>
        <source>Radome, attenuator and the like, in both directions.</source>
        <translation>Radome, atenuador e afins, nos dois sentidos.</translation>
    </message>
    <message>
        <source>Diversity height</source>
        <translation>Altura da diversidade</translation>
    </message>
    <message>
        <source>Of a second antenna that only receives. It improves the direction that ends here.</source>
        <translation>De uma segunda antena, que só recebe. Ela melhora o sentido que termina aqui.</translation>
    </message>
    <message>
        <source>Diversity antenna</source>
        <translation>Antena de diversidade</translation>
    </message>
    <message>
        <source>When none is chosen, the same as the main antenna.</source>
        <translation>Se nenhuma for escolhida, igual à antena principal.</translation>
    </message>
    <message>
        <source>as the main one</source>
        <translation>igual à principal</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>Árvores</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Edificação</translation>
    </message>
    <message>
        <source>Both block the path alike.</source>
        <translation>Ambas obstruem o percurso da mesma forma.</translation>
    </message>
    <message>
        <source>Distance from A</source>
        <translation>Distância de A</translation>
    </message>
    <message>
        <source>To its middle.</source>
        <translation>Até o seu centro.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Along the path.</source>
        <translation>Ao longo do percurso.</translation>
    </message>
    <message>
        <source>From 0, increasing.</source>
        <translation>A partir de 0, crescente.</translation>
    </message>
    <message>
        <source>Above sea level.</source>
        <translation>Acima do nível do mar.</translation>
    </message>
    <message>
        <source>Of trees or buildings, above ground.</source>
        <translation>De árvores ou edificações, acima do solo.</translation>
    </message>
    <message>
        <source>Trees and buildings</source>
        <translation>Árvores e edificações</translation>
    </message>
    <message>
        <source>Right-click the profile to place one.</source>
        <translation>Clique com o botão direito no perfil para inserir.</translation>
    </message>
    <message>
        <source>A surveyed or edited profile, used in place of the terrain.</source>
        <translation>Um perfil levantado ou editado, usado no lugar do relevo.</translation>
    </message>
    <message>
        <source>Made-up profile</source>
        <translation>Perfil fictício</translation>
    </message>
    <message>
        <source>It was copied from illustrative terrain. Untick this once all its heights are real.</source>
        <translation>Foi copiado do relevo ilustrativo. Desmarque quando todas as cotas forem reais.</translation>
    </message>
    <message>
        <source>Rain rate</source>
        <translation>Taxa de chuva</translation>
    </message>
    <message>
        <source>Exceeded for 0.01 % of an average year.</source>
        <translation>Excedida em 0,01 % de um ano médio.</translation>
    </message>
    <message>
        <source>the project&apos;s</source>
        <translation>do projeto</translation>
    </message>
    <message>
        <source>The share of the year for which a link must work.</source>
        <translation>A fração do ano em que um enlace deve funcionar.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Superfície</translation>
    </message>
    <message>
        <source>Average ground</source>
        <translation>Solo médio</translation>
    </message>
    <message>
        <source>Dry ground</source>
        <translation>Solo seco</translation>
    </message>
    <message>
        <source>Wet ground</source>
        <translation>Solo úmido</translation>
    </message>
    <message>
        <source>Fresh water</source>
        <translation>Água doce</translation>
    </message>
    <message>
        <source>Sea</source>
        <translation>Mar</translation>
    </message>
    <message>
        <source>What the reflecting stretch is made of.</source>
        <translation>De que é feito o trecho refletor.</translation>
    </message>
    <message>
        <source>Surface roughness</source>
        <translation>Rugosidade superficial</translation>
    </message>
    <message>
        <source>The standard deviation of its height; 0 for a mirror.</source>
        <translation>O desvio padrão da sua altura; 0 para um espelho.</translation>
    </message>
    <message>
        <source>from the profile</source>
        <translation>do perfil</translation>
    </message>
    <message>
        <source>Stretch from</source>
        <translation>Trecho de</translation>
    </message>
    <message>
        <source>The part of the profile to which the reflecting plane is fitted.</source>
        <translation>A parte do perfil à qual se ajusta o plano refletor.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source>Stretch to</source>
        <translation>Trecho até</translation>
    </message>
    <message>
        <source>Passive repeater</source>
        <translation>Repetidor passivo</translation>
    </message>
    <message>
        <source>The path goes through this station, with no radio there.</source>
        <translation>O percurso passa por esta estação, sem rádio nela.</translation>
    </message>
    <message>
        <source>Repeater type</source>
        <translation>Tipo de repetidor</translation>
    </message>
    <message>
        <source>Back-to-back antennas</source>
        <translation>Antenas costa a costa</translation>
    </message>
    <message>
        <source>A reflector suits a sharp turn, and antennas a nearly straight path.</source>
        <translation>O refletor convém a um desvio acentuado; as antenas, a um percurso quase reto.</translation>
    </message>
    <message>
        <source>Repeater height</source>
        <translation>Altura do repetidor</translation>
    </message>
    <message>
        <source>Repeater antennas</source>
        <translation>Antenas do repetidor</translation>
    </message>
    <message>
        <source>Two of these, one facing each end.</source>
        <translation>Duas destas, uma voltada para cada ponta.</translation>
    </message>
    <message>
        <source>Loss between them</source>
        <translation>Perda entre elas</translation>
    </message>
    <message>
        <source>Of the waveguide that joins the two antennas.</source>
        <translation>Do guia de onda que liga as duas antenas.</translation>
    </message>
    <message>
        <source>Reflector area</source>
        <translation>Área do refletor</translation>
    </message>
    <message>
        <source>Its width times its height.</source>
        <translation>Sua largura vezes sua altura.</translation>
    </message>
    <message>
        <source>Reflector efficiency</source>
        <translation>Eficiência do refletor</translation>
    </message>
    <message>
        <source>1 for a perfectly flat one.</source>
        <translation>1 para um perfeitamente plano.</translation>
    </message>
    <message>
        <source>A surveyed height above sea level, in place of the terrain&apos;s.</source>
        <translation>Uma altitude levantada em campo, no lugar da do relevo.</translation>
    </message>
    <message>
        <source>Of a tower that exists or is decided.</source>
        <translation>De uma torre existente ou já definida.</translation>
    </message>
    <message>
        <source>as needed</source>
        <translation>a necessária</translation>
    </message>
    <message>
        <source>Tower already built</source>
        <translation>Torre já construída</translation>
    </message>
    <message>
        <source>Leaves it out of the bill of materials.</source>
        <translation>Deixa-a fora da lista de materiais.</translation>
    </message>
    <message>
        <source>Hidden on the map</source>
        <translation>Oculta no mapa</translation>
    </message>
    <message>
        <source>Its links are hidden too, and still computed.</source>
        <translation>Seus enlaces também ficam ocultos, mas continuam sendo calculados.</translation>
    </message>
    <message>
        <source>Accept high and low ends</source>
        <translation>Aceitar pontas alta e baixa</translation>
    </message>
    <message>
        <source>Turns the warning about sending in both halves of a band into a note.</source>
        <translation>Transforma em nota o aviso sobre transmitir nas duas metades de uma faixa.</translation>
    </message>
    <message>
        <source>For the forms</source>
        <translation>Para os formulários</translation>
    </message>
    <message>
        <source>FX for a fixed station, FB for a base station.</source>
        <translation>FX para estação fixa, FB para estação de base.</translation>
    </message>
    <message>
        <source>Station number</source>
        <translation>Número da estação</translation>
    </message>
    <message>
        <source>Its number, once it has been issued.</source>
        <translation>Seu número, depois de emitido.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Endereço</translation>
    </message>
    <message>
        <source>Street and number, or road and kilometre.</source>
        <translation>Rua e número, ou rodovia e quilômetro.</translation>
    </message>
    <message>
        <source>Where the station stands.</source>
        <translation>Onde fica a estação.</translation>
    </message>
    <message>
        <source>The municipality&apos;s seven digits.</source>
        <translation>Os sete dígitos do município.</translation>
    </message>
    <message>
        <source>Its two letters, such as PR.</source>
        <translation>Suas duas letras, como PR.</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Estrutura</translation>
    </message>
    <message>
        <source>Such as self-supporting tower, guyed mast or rooftop.</source>
        <translation>Como torre autoportante, torre estaiada ou topo de edifício.</translation>
    </message>
    <message>
        <source>Structure shared</source>
        <translation>Compartilhamento</translation>
    </message>
    <message>
        <source>Whether, or with whom, the structure is shared.</source>
        <translation>Se a estrutura é compartilhada, ou com quem.</translation>
    </message>
    <message>
        <source>Shared by all the sector&apos;s terminals.</source>
        <translation>Compartilhado por todos os terminais do setor.</translation>
    </message>
    <message>
        <source>Hub sends the high carrier</source>
        <translation>Nodal transmite em alta</translation>
    </message>
    <message>
        <source>The terminals send the other one.</source>
        <translation>Os terminais transmitem a outra portadora.</translation>
    </message>
    <message>
        <source>At the hub and at its terminals.</source>
        <translation>Na estação nodal e nos seus terminais.</translation>
    </message>
    <message>
        <source>Of the boresight, clockwise from true north.</source>
        <translation>Do eixo, no sentido horário a partir do norte verdadeiro.</translation>
    </message>
    <message>
        <source>Down tilt</source>
        <translation>Inclinação</translation>
    </message>
    <message>
        <source>Mechanical; positive below the horizon.</source>
        <translation>Mecânica; positiva abaixo do horizonte.</translation>
    </message>
    <message>
        <source>Hub</source>
        <translation>Nodal</translation>
    </message>
    <message>
        <source>Its pair of carriers.</source>
        <translation>Seu par de portadoras.</translation>
    </message>
    <message>
        <source>High end</source>
        <translation>Ponta alta</translation>
    </message>
    <message>
        <source>The end that sends the high carrier.</source>
        <translation>A ponta que transmite a portadora alta.</translation>
    </message>
    <message>
        <source>The same at both ends.</source>
        <translation>Igual nas duas pontas.</translation>
    </message>
    <message>
        <source>End A</source>
        <translation>Ponta A</translation>
    </message>
    <message>
        <source>End B</source>
        <translation>Ponta B</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Montagem</translation>
    </message>
    <message>
        <source>The one that must meet the objective, by its name in the radio&apos;s table.</source>
        <translation>A que deve atender ao objetivo, pelo nome na tabela do rádio.</translation>
    </message>
    <message>
        <source>The radio moves among all its modulations as the level changes.</source>
        <translation>O rádio alterna entre todas as suas modulações conforme o nível varia.</translation>
    </message>
    <message>
        <source>1+1 hot standby</source>
        <translation>1+1 hot standby</translation>
    </message>
    <message>
        <source>1+1 frequency diversity</source>
        <translation>1+1 div. de frequência</translation>
    </message>
    <message>
        <source>2+0 dual polarisation</source>
        <translation>2+0 dupla polarização</translation>
    </message>
    <message>
        <source>1+1 protects against equipment failure; dual polarisation doubles the rate.</source>
        <translation>1+1 protege contra falha de equipamento; a dupla polarização dobra a taxa.</translation>
    </message>
    <message>
        <source>Second channel</source>
        <translation>Segundo canal</translation>
    </message>
    <message>
        <source>Carries the same traffic for frequency diversity.</source>
        <translation>Leva o mesmo tráfego, para diversidade de frequência.</translation>
    </message>
    <message>
        <source>Terminal of sector</source>
        <translation>Terminal do setor</translation>
    </message>
    <message>
        <source>Point to multipoint: end A, the channel and the radio are then the sector&apos;s.</source>
        <translation>Ponto-multiponto: a ponta A, o canal e o rádio passam a ser os do setor.</translation>
    </message>
    <message>
        <source>Another licensee&apos;s</source>
        <translation>De outra entidade</translation>
    </message>
    <message>
        <source>It interferes and is protected, but is not judged, moved to another channel or put on the forms.</source>
        <translation>Interfere e é protegido, mas não é avaliado, não muda de canal nem entra nos formulários.</translation>
    </message>
    <message>
        <source>It starts where the one before it ends.</source>
        <translation>Começa onde termina o anterior.</translation>
    </message>
    <message>
        <source>Hops</source>
        <translation>Saltos</translation>
    </message>
    <message>
        <source>The links in order, from one end of the route to the other.</source>
        <translation>Os enlaces em ordem, de uma ponta da rota à outra.</translation>
    </message>
    <message>
        <source>From end to end.</source>
        <translation>De ponta a ponta.</translation>
    </message>
    <message>
        <source>%1: the project has no &quot;%2&quot;.</source>
        <translation>%1: o projeto não tem &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; occurs twice in one object.</source>
        <translation>a chave &quot;%1&quot; aparece duas vezes no mesmo objeto.</translation>
    </message>
    <message>
        <source>it is not a Visada project.</source>
        <translation>não é um projeto do Visada.</translation>
    </message>
    <message>
        <source>the file is damaged: it ends too soon, at line %1.</source>
        <translation>o arquivo está danificado: termina antes do esperado, na linha %1.</translation>
    </message>
    <message>
        <source>the file is damaged: line %1 is not valid JSON near %2.</source>
        <translation>o arquivo está danificado: a linha %1 não é JSON válido perto de %2.</translation>
    </message>
    <message>
        <source>this key is unknown.</source>
        <translation>esta chave é desconhecida.</translation>
    </message>
    <message>
        <source>%1 is not a format version.</source>
        <translation>%1 não é uma versão de formato.</translation>
    </message>
    <message>
        <source>it was saved by a newer Visada, in format version %1; this one reads up to version %2.</source>
        <translation>foi salvo por um Visada mais novo, na versão %1 do formato; este lê até a versão %2.</translation>
    </message>
    <message>
        <source>%1 refers to &quot;%2&quot;, which is not in the list &quot;%3&quot;.</source>
        <translation>%1 faz referência a &quot;%2&quot;, que não está na lista &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>%1 is not a unique id.</source>
        <translation>%1 não é um id exclusivo.</translation>
    </message>
    <message>
        <source>%1 is not an object.</source>
        <translation>%1 não é um objeto.</translation>
    </message>
    <message>
        <source>an object cannot stand here.</source>
        <translation>não cabe um objeto aqui.</translation>
    </message>
    <message>
        <source>The heading of reports.</source>
        <translation>O cabeçalho dos relatórios.</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>For whom the design is made.</source>
        <translation>Para quem o projeto é feito.</translation>
    </message>
    <message>
        <source>Your document number and revision.</source>
        <translation>O número e a revisão do seu documento.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Printed under the report&apos;s title block.</source>
        <translation>Impressas sob o quadro de título do relatório.</translation>
    </message>
    <message>
        <source>The legal name of whoever holds the licence.</source>
        <translation>O nome ou a razão social do titular da licença.</translation>
    </message>
    <message>
        <source>CNPJ or CPF</source>
        <translation>CNPJ ou CPF</translation>
    </message>
    <message>
        <source>The licensee&apos;s taxpayer number.</source>
        <translation>O número de contribuinte da entidade.</translation>
    </message>
    <message>
        <source>Fistel number</source>
        <translation>Número do Fistel</translation>
    </message>
    <message>
        <source>The licensee&apos;s number at ANATEL.</source>
        <translation>O número da entidade na ANATEL.</translation>
    </message>
    <message>
        <source>The licensee&apos;s postal address.</source>
        <translation>O endereço de correspondência da entidade.</translation>
    </message>
    <message>
        <source>Service code</source>
        <translation>Código do serviço</translation>
    </message>
    <message>
        <source>ANATEL&apos;s three digits, such as 019.</source>
        <translation>Os três dígitos da ANATEL, como 019.</translation>
    </message>
    <message>
        <source>The telecommunication service applied for.</source>
        <translation>O serviço de telecomunicações solicitado.</translation>
    </message>
    <message>
        <source>Authorisation act</source>
        <translation>Ato de autorização</translation>
    </message>
    <message>
        <source>Network number</source>
        <translation>Número da rede</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>Engenheiro</translation>
    </message>
    <message>
        <source>Who signs the design.</source>
        <translation>Quem assina o projeto.</translation>
    </message>
    <message>
        <source>CREA registration</source>
        <translation>Registro no CREA</translation>
    </message>
    <message>
        <source>The engineer&apos;s number at the council.</source>
        <translation>O número do engenheiro no conselho.</translation>
    </message>
    <message>
        <source>ART number</source>
        <translation>Número da ART</translation>
    </message>
    <message>
        <source>The record of technical responsibility for this design.</source>
        <translation>A Anotação de Responsabilidade Técnica deste projeto.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moeda</translation>
    </message>
    <message>
        <source>The symbol that the bill of materials uses.</source>
        <translation>O símbolo usado na lista de materiais.</translation>
    </message>
    <message>
        <source>Tower, per metre</source>
        <translation>Torre, por metro</translation>
    </message>
    <message>
        <source>Plane reflector, per m²</source>
        <translation>Refletor plano, por m²</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projeto</translation>
    </message>
    <message>
        <source>The limits that every link is checked against.</source>
        <translation>Os limites com que cada enlace é verificado.</translation>
    </message>
    <message>
        <source>Median k</source>
        <translation>k mediano</translation>
    </message>
    <message>
        <source>The effective earth radius factor of the usual atmosphere.</source>
        <translation>O fator do raio terrestre equivalente na atmosfera usual.</translation>
    </message>
    <message>
        <source>Share of F1 at median k</source>
        <translation>Fração de F1 no k mediano</translation>
    </message>
    <message>
        <source>By band: 30 % below 1 GHz, 60 % up to 3 GHz and 100 % above.</source>
        <translation>Por faixa: 30 % abaixo de 1 GHz, 60 % até 3 GHz e 100 % acima.</translation>
    </message>
    <message>
        <source>by band</source>
        <translation>por faixa</translation>
    </message>
    <message>
        <source>Minimum k from</source>
        <translation>Origem do k mínimo</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>Digitado</translation>
    </message>
    <message>
        <source>P.530, by path length</source>
        <translation>P.530, pela distância</translation>
    </message>
    <message>
        <source>ITU-R P.530 gives the k exceeded for 99.9 % of the worst month.</source>
        <translation>A ITU-R P.530 dá o k excedido em 99,9 % do pior mês.</translation>
    </message>
    <message>
        <source>Minimum k</source>
        <translation>k mínimo</translation>
    </message>
    <message>
        <source>The factor under sub-refraction, usually 2/3.</source>
        <translation>O fator em sub-refração, normalmente 2/3.</translation>
    </message>
    <message>
        <source>Share of F1 at minimum k</source>
        <translation>Fração de F1 no k mínimo</translation>
    </message>
    <message>
        <source>By band: 10 % below 1 GHz, 30 % up to 3 GHz and 60 % above.</source>
        <translation>Por faixa: 10 % abaixo de 1 GHz, 30 % até 3 GHz e 60 % acima.</translation>
    </message>
    <message>
        <source>Third k</source>
        <translation>Terceiro k</translation>
    </message>
    <message>
        <source>A further case of your choice.</source>
        <translation>Mais um caso, à sua escolha.</translation>
    </message>
    <message>
        <source>Share of F1 at third k</source>
        <translation>Fração de F1 no terceiro k</translation>
    </message>
    <message>
        <source>The share of the first Fresnel radius to keep clear.</source>
        <translation>A fração do raio da primeira zona de Fresnel a manter livre.</translation>
    </message>
    <message>
        <source>as at minimum k</source>
        <translation>como no k mínimo</translation>
    </message>
    <message>
        <source>Tree growth margin</source>
        <translation>Margem para árvores</translation>
    </message>
    <message>
        <source>Added to the required clearance all along the path.</source>
        <translation>Somada à folga exigida em todo o percurso.</translation>
    </message>
    <message>
        <source>Survey margin</source>
        <translation>Margem topográfica</translation>
    </message>
    <message>
        <source>Added to the required clearance for errors in the terrain.</source>
        <translation>Somada à folga exigida para cobrir erros no relevo.</translation>
    </message>
    <message>
        <source>Threshold at</source>
        <translation>Limiar para</translation>
    </message>
    <message>
        <source>The error rate whose threshold sets the fade margin and the outage.</source>
        <translation>A taxa de erro cujo limiar define a margem de desvanecimento e a indisponibilidade.</translation>
    </message>
    <message>
        <source>Objective from</source>
        <translation>Origem do objetivo</translation>
    </message>
    <message>
        <source>One availability for all, or one that falls with the length L in km.</source>
        <translation>Uma só disponibilidade para todos, ou uma que cai com o comprimento L em km.</translation>
    </message>
    <message>
        <source>Mean time to repair</source>
        <translation>Tempo médio de reparo</translation>
    </message>
    <message>
        <source>From a failure to service restored, travel included.</source>
        <translation>Da falha ao restabelecimento do serviço, incluído o deslocamento.</translation>
    </message>
    <message>
        <source>Assumed degradation</source>
        <translation>Degradação presumida</translation>
    </message>
    <message>
        <source>Taken off the margin of a receiver that has no interferer in the project.</source>
        <translation>Descontada da margem de um receptor que não tem interferente no projeto.</translation>
    </message>
    <message>
        <source>Tolerated degradation</source>
        <translation>Degradação tolerada</translation>
    </message>
    <message>
        <source>More threshold degradation than this gives a warning.</source>
        <translation>Uma degradação do limiar maior que esta gera um aviso.</translation>
    </message>
    <message>
        <source>Isolation on one site</source>
        <translation>Isolação no mesmo local</translation>
    </message>
    <message>
        <source>The loss between the ports of antennas less than 50 m apart, where patterns do not hold.</source>
        <translation>A perda entre as portas de antenas a menos de 50 m uma da outra, onde os diagramas não valem.</translation>
    </message>
    <message>
        <source>Include it</source>
        <translation>Incluir</translation>
    </message>
    <message>
        <source>The noise of an analogue FDM-FM telephone channel in pW0p, as courses teach it.</source>
        <translation>O ruído de um canal telefônico analógico FDM-FM em pW0p, como se ensina nos cursos.</translation>
    </message>
    <message>
        <source>RMS deviation</source>
        <translation>Desvio eficaz</translation>
    </message>
    <message>
        <source>Of one channel; 200 kHz in a 960-channel system.</source>
        <translation>De um canal; 200 kHz em um sistema de 960 canais.</translation>
    </message>
    <message>
        <source>Top channel</source>
        <translation>Canal superior</translation>
    </message>
    <message>
        <source>Its baseband frequency; 3886 kHz in a 960-channel system.</source>
        <translation>Sua frequência na banda base; 3886 kHz em um sistema de 960 canais.</translation>
    </message>
    <message>
        <source>Echo term X</source>
        <translation>Termo de eco X</translation>
    </message>
    <message>
        <source>Added to the echo&apos;s S/N; it depends on the echo&apos;s delay.</source>
        <translation>Somado à S/N do eco; depende do atraso do eco.</translation>
    </message>
    <message>
        <source>Design criteria</source>
        <translation>Critérios de projeto</translation>
    </message>
    <message>
        <source>Nearest city</source>
        <translation>Cidade mais próxima</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>City preset</source>
        <translation>Cidade de referência</translation>
    </message>
    <message>
        <source>Gives the values that are neither typed nor on your maps.</source>
        <translation>Fornece os valores que não foram digitados nem constam dos seus mapas.</translation>
    </message>
    <message>
        <source>Rain zone</source>
        <translation>Zona de chuva</translation>
    </message>
    <message>
        <source>A zone of ITU-R P.837-1, in place of the maps&apos; and the city&apos;s rain rate.</source>
        <translation>Uma zona da ITU-R P.837-1, no lugar da taxa de chuva dos mapas e da cidade.</translation>
    </message>
    <message>
        <source>Folder of ITU maps</source>
        <translation>Pasta de mapas da ITU</translation>
    </message>
    <message>
        <source>Holds the digital maps that you obtained from the ITU.</source>
        <translation>Contém os mapas digitais que você obteve da ITU.</translation>
    </message>
    <message>
        <source>Multipath method</source>
        <translation>Método de multipercurso</translation>
    </message>
    <message>
        <source>P.530-18 needs its own maps, LogK.csv and dN75.csv.</source>
        <translation>A P.530-18 precisa dos seus próprios mapas, LogK.csv e dN75.csv.</translation>
    </message>
    <message>
        <source>Roughness from the terrain</source>
        <translation>Rugosidade pelo relevo</translation>
    </message>
    <message>
        <source>Computes it over 110 km around each path, where real terrain covers that.</source>
        <translation>Calcula-a em 110 km em torno de cada percurso, onde o relevo real cobrir essa área.</translation>
    </message>
    <message>
        <source>Typed values</source>
        <translation>Valores digitados</translation>
    </message>
    <message>
        <source>In the lowest 65 m, not exceeded for 1 % of the year.</source>
        <translation>Nos 65 m mais baixos, não excedido em 1 % do ano.</translation>
    </message>
    <message>
        <source>The standard deviation of heights in a 110 km square.</source>
        <translation>O desvio padrão das altitudes em um quadrado de 110 km.</translation>
    </message>
    <message>
        <source>Atmosphere</source>
        <translation>Atmosfera</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>For the absorption by gases.</source>
        <translation>Para a absorção por gases.</translation>
    </message>
    <message>
        <source>Dry-air pressure</source>
        <translation>Pressão do ar seco</translation>
    </message>
    <message>
        <source>Water vapour density</source>
        <translation>Densidade de vapor d&apos;água</translation>
    </message>
    <message>
        <source>File or folder</source>
        <translation>Arquivo ou pasta</translation>
    </message>
    <message>
        <source>A raster, a zip archive or a folder of them.</source>
        <translation>Um raster, um arquivo zip ou uma pasta com eles.</translation>
    </message>
    <message>
        <source>Tile</source>
        <translation>Quadrícula</translation>
    </message>
    <message>
        <source>Files and folders</source>
        <translation>Arquivos e pastas</translation>
    </message>
    <message>
        <source>Where they overlap, the earlier one counts.</source>
        <translation>Onde se sobrepõem, vale o que vem antes.</translation>
    </message>
    <message>
        <source>Downloaded tiles</source>
        <translation>Quadrículas baixadas</translation>
    </message>
    <message>
        <source>Also uses the tiles already downloaded from this source. Nothing is fetched unless you ask.</source>
        <translation>Usa também as quadrículas já baixadas desta fonte. Nada é baixado sem que você peça.</translation>
    </message>
    <message>
        <source>Sea tiles</source>
        <translation>Quadrículas de mar</translation>
    </message>
    <message>
        <source>Absent tiles that you know to be open sea.</source>
        <translation>Quadrículas ausentes que você sabe serem mar aberto.</translation>
    </message>
    <message>
        <source>Illustrative terrain</source>
        <translation>Relevo ilustrativo</translation>
    </message>
    <message>
        <source>Use it while there is no other</source>
        <translation>Usar enquanto não houver outro</translation>
    </message>
    <message>
        <source>Made-up hills, for learning the program. They never fill gaps in real terrain.</source>
        <translation>Morros fictícios, para aprender o programa. Nunca preenchem lacunas do relevo real.</translation>
    </message>
    <message>
        <source>Spot heights</source>
        <translation>Pontos cotados</translation>
    </message>
    <message>
        <source>The made-up hills pass through these.</source>
        <translation>Os morros fictícios passam por eles.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>A useful symbol of 252, 504 or 1008 µs.</source>
        <translation>Símbolo útil de 252, 504 ou 1008 µs.</translation>
    </message>
    <message>
        <source>As a share of the useful symbol.</source>
        <translation>Como fração do símbolo útil.</translation>
    </message>
    <message>
        <source>Digital TV stations, all on one channel.</source>
        <translation>Estações de TV digital, todas no mesmo canal.</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Atraso</translation>
    </message>
    <message>
        <source>How much later it sends.</source>
        <translation>Quanto mais tarde transmite.</translation>
    </message>
    <message>
        <source>Power trim</source>
        <translation>Ajuste de potência</translation>
    </message>
    <message>
        <source>How far below the station&apos;s own ERP it runs.</source>
        <translation>Quanto opera abaixo da ERP da própria estação.</translation>
    </message>
    <message>
        <source>Layers A, B and C, in that order, share the 13 segments.</source>
        <translation>As camadas A, B e C, nessa ordem, dividem os 13 segmentos.</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmentos</translation>
    </message>
    <message>
        <source>Code rate</source>
        <translation>Taxa de código</translation>
    </message>
    <message>
        <source>Guard interval</source>
        <translation>Intervalo de guarda</translation>
    </message>
    <message>
        <source>Hierarchical layers</source>
        <translation>Camadas hierárquicas</translation>
    </message>
    <message>
        <source>Layer to plan for</source>
        <translation>Camada a planejar</translation>
    </message>
    <message>
        <source>The last</source>
        <translation>A última</translation>
    </message>
    <message>
        <source>The maps and the optimiser use its required C/N.</source>
        <translation>Os mapas e o otimizador usam a sua C/N necessária.</translation>
    </message>
    <message>
        <source>Your receiver&apos;s own figure.</source>
        <translation>O valor do seu próprio receptor.</translation>
    </message>
    <message>
        <source>that of the layer</source>
        <translation>a da camada</translation>
    </message>
    <message>
        <source>Rise at a 0 dB echo</source>
        <translation>Aumento com eco de 0 dB</translation>
    </message>
    <message>
        <source>How much more C/N is needed where the echoes are as strong as the main signal.</source>
        <translation>Quanto mais de C/N é preciso onde os ecos são tão fortes quanto o sinal principal.</translation>
    </message>
    <message>
        <source>Reception</source>
        <translation>Recepção</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fixa</translation>
    </message>
    <message>
        <source>Portable</source>
        <translation>Portátil</translation>
    </message>
    <message>
        <source>The fixed receiver is that of the broadcast criteria. A portable one is 1.5 m high and has no directivity.</source>
        <translation>O receptor fixo é o dos critérios de radiodifusão. O portátil fica a 1,5 m e não tem diretividade.</translation>
    </message>
    <message>
        <source>Building loss</source>
        <translation>Perda de penetração</translation>
    </message>
    <message>
        <source>0 for reception outdoors.</source>
        <translation>0 para recepção externa.</translation>
    </message>
    <message>
        <source>Beyond the guard</source>
        <translation>Além da guarda</translation>
    </message>
    <message>
        <source>Cliff edge</source>
        <translation>Abrupto</translation>
    </message>
    <message>
        <source>Gradual</source>
        <translation>Gradual</translation>
    </message>
    <message>
        <source>An echo outside the guard interferes wholly, or by the share of the symbol that it overlaps.</source>
        <translation>Um eco fora da guarda interfere por inteiro, ou pela fração do símbolo a que se sobrepõe.</translation>
    </message>
    <message>
        <source>Window follows</source>
        <translation>A janela segue</translation>
    </message>
    <message>
        <source>The first signal</source>
        <translation>O primeiro sinal</translation>
    </message>
    <message>
        <source>The strongest signal</source>
        <translation>O sinal mais forte</translation>
    </message>
    <message>
        <source>The best position</source>
        <translation>A melhor posição</translation>
    </message>
    <message>
        <source>The guard starts at the first signal, is centred on the strongest, or lies where it gathers the most.</source>
        <translation>A guarda começa no primeiro sinal, centra-se no mais forte ou fica onde reúne mais potência.</translation>
    </message>
    <message>
        <source>First signal within</source>
        <translation>Primeiro sinal a até</translation>
    </message>
    <message>
        <source>Of the strongest. The window ignores weaker signals.</source>
        <translation>Do mais forte. A janela ignora sinais mais fracos.</translation>
    </message>
    <message>
        <source>A cell is served from this location probability on.</source>
        <translation>Uma célula é atendida a partir desta probabilidade de locais.</translation>
    </message>
    <message>
        <source>Around the middle of the transmitters. When empty, the maps take in their protected contours.</source>
        <translation>Em torno do meio dos transmissores. Se vazio, os mapas abrangem os contornos protegidos.</translation>
    </message>
    <message>
        <source>Single-frequency networks</source>
        <translation>Redes de frequência única</translation>
    </message>
    <message>
        <source>Another study&apos;s figures, shown beside ours.</source>
        <translation>Valores de outro estudo, mostrados ao lado dos nossos.</translation>
    </message>
    <message>
        <source>Guard needed</source>
        <translation>Guarda necessária</translation>
    </message>
    <message>
        <source>Its digital TV stations may change channel.</source>
        <translation>As suas estações de TV digital podem mudar de canal.</translation>
    </message>
    <message>
        <source>each in turn</source>
        <translation>uma de cada vez</translation>
    </message>
    <message>
        <source>Longest guard</source>
        <translation>Maior guarda</translation>
    </message>
    <message>
        <source>Guards to compare with</source>
        <translation>Guardas para comparar</translation>
    </message>
    <message>
        <source>Regrouping</source>
        <translation>Reagrupamento</translation>
    </message>
    <message>
        <source>Regroupings</source>
        <translation>Reagrupamentos</translation>
    </message>
    <message>
        <source>Low carrier</source>
        <translation>Portadora baixa</translation>
    </message>
    <message>
        <source>Sent by the link&apos;s low end.</source>
        <translation>Transmitida pela ponta baixa do enlace.</translation>
    </message>
    <message>
        <source>High carrier</source>
        <translation>Portadora alta</translation>
    </message>
    <message>
        <source>Sent by the link&apos;s high end; equal to the low carrier in time-division duplex.</source>
        <translation>Transmitida pela ponta alta do enlace; igual à portadora baixa em duplex por divisão de tempo.</translation>
    </message>
    <message>
        <source>The width of the channel.</source>
        <translation>A largura do canal.</translation>
    </message>
    <message>
        <source>The plan from which automatic assignment picks its alternatives.</source>
        <translation>A canalização de onde a atribuição automática tira suas alternativas.</translation>
    </message>
    <message>
        <source>First low carrier</source>
        <translation>1ª portadora baixa</translation>
    </message>
    <message>
        <source>The centre of channel 1 in the lower half of the band.</source>
        <translation>O centro do canal 1 na metade inferior da faixa.</translation>
    </message>
    <message>
        <source>Channel spacing</source>
        <translation>Espaç. entre canais</translation>
    </message>
    <message>
        <source>Also the width of each channel.</source>
        <translation>É também a largura de cada canal.</translation>
    </message>
    <message>
        <source>Duplex spacing</source>
        <translation>Espaçamento duplex</translation>
    </message>
    <message>
        <source>From a low carrier to its high carrier; 0 in time-division duplex.</source>
        <translation>De uma portadora baixa à sua portadora alta; 0 em duplex por divisão de tempo.</translation>
    </message>
    <message>
        <source>Number of channels</source>
        <translation>Número de canais</translation>
    </message>
    <message>
        <source>In each half of the band.</source>
        <translation>Em cada metade da faixa.</translation>
    </message>
    <message>
        <source>Arrangement</source>
        <translation>Arranjo</translation>
    </message>
    <message>
        <source>Single polarisation</source>
        <translation>Polarização única</translation>
    </message>
    <message>
        <source>Alternating</source>
        <translation>Alternado</translation>
    </message>
    <message>
        <source>Interleaved</source>
        <translation>Intercalado</translation>
    </message>
    <message>
        <source>Co-channel dual polarisation</source>
        <translation>Cocanal, dupla polarização</translation>
    </message>
    <message>
        <source>Interleaved adds the other polarisation half a channel higher.</source>
        <translation>O intercalado acrescenta a outra polarização meio canal acima.</translation>
    </message>
    <message>
        <source>Laid down by</source>
        <translation>Definida por</translation>
    </message>
    <message>
        <source>Under that rule set, a carrier in this band must lie on one of its plans.</source>
        <translation>Sob esse conjunto de regras, uma portadora nesta faixa deve estar em uma das suas canalizações.</translation>
    </message>
    <message>
        <source>Channel plans</source>
        <translation>Canalizações</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Faixa</translation>
    </message>
    <message>
        <source>With the act that governs it.</source>
        <translation>Com o ato que a regulamenta.</translation>
    </message>
    <message>
        <source>The edge of the band.</source>
        <translation>O limite da faixa.</translation>
    </message>
    <message>
        <source>Power limit</source>
        <translation>Limite de potência</translation>
    </message>
    <message>
        <source>At the transmitter&apos;s output. Exceeding it fails the link.</source>
        <translation>Na saída do transmissor. Se for excedido, o enlace não atende.</translation>
    </message>
    <message>
        <source>Advised EIRP limit</source>
        <translation>EIRP máx. recomendada</translation>
    </message>
    <message>
        <source>Exceeding it gives a warning.</source>
        <translation>Excedê-la gera um aviso.</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>Vigente em</translation>
    </message>
    <message>
        <source>When these rules were in force.</source>
        <translation>Quando estas regras estavam em vigor.</translation>
    </message>
    <message>
        <source>The acts that they come from.</source>
        <translation>Os atos de onde elas vêm.</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>Faixas</translation>
    </message>
    <message>
        <source>Where bands overlap, all their limits hold.</source>
        <translation>Onde as faixas se sobrepõem, valem todos os seus limites.</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>Instalação</translation>
    </message>
    <message>
        <source>Room above an antenna</source>
        <translation>Espaço acima da antena</translation>
    </message>
    <message>
        <source>From its centre to the top of the tower.</source>
        <translation>Do seu centro ao topo da torre.</translation>
    </message>
    <message>
        <source>Shortest preferred tower</source>
        <translation>Menor torre preferida</translation>
    </message>
    <message>
        <source>A shorter tower gets a note.</source>
        <translation>Uma torre mais baixa gera uma nota.</translation>
    </message>
    <message>
        <source>Tallest preferred tower</source>
        <translation>Maior torre preferida</translation>
    </message>
    <message>
        <source>A taller tower gives a warning, and repeater searches stay below it.</source>
        <translation>Uma torre mais alta gera um aviso, e a busca de repetidores fica abaixo desta altura.</translation>
    </message>
    <message>
        <source>A taller tower fails the link.</source>
        <translation>Com uma torre mais alta, o enlace não atende.</translation>
    </message>
    <message>
        <source>Rule sets</source>
        <translation>Conjuntos de regras</translation>
    </message>
    <message>
        <source>On the boresight, less the loss of any cable.</source>
        <translation>No eixo, menos a perda de eventuais cabos.</translation>
    </message>
    <message>
        <source>This antenna gives only the shape of the pattern.</source>
        <translation>Esta antena fornece só a forma do diagrama.</translation>
    </message>
    <message>
        <source>the same all round</source>
        <translation>igual em todas as direções</translation>
    </message>
    <message>
        <source>Added to the direction of the link&apos;s other end, or else to north and the horizon.</source>
        <translation>Somado à direção da outra ponta do enlace, ou então ao norte e ao horizonte.</translation>
    </message>
    <message>
        <source>Aimed at the other end</source>
        <translation>Aponta para a outra ponta</translation>
    </message>
    <message>
        <source>A scenario chooses one. The sensitivity is the noise floor plus its C/N.</source>
        <translation>Um cenário escolhe uma. A sensibilidade é o piso de ruído mais a sua C/N.</translation>
    </message>
    <message>
        <source>Effective bandwidth</source>
        <translation>Largura de faixa efetiva</translation>
    </message>
    <message>
        <source>It takes in noise and unwanted emissions. With no mask, a transmitter fills it evenly.</source>
        <translation>Capta o ruído e as emissões indesejadas. Sem máscara, um transmissor a preenche por igual.</translation>
    </message>
    <message>
        <source>Over thermal noise at 290 K.</source>
        <translation>Sobre o ruído térmico a 290 K.</translation>
    </message>
    <message>
        <source>In place of thermal noise and the noise figure.</source>
        <translation>Em lugar do ruído térmico e da figura de ruído.</translation>
    </message>
    <message>
        <source>Events whose wanted signal is below it do not count.</source>
        <translation>Não contam os eventos cujo sinal desejado fica abaixo dela.</translation>
    </message>
    <message>
        <source>Greatest input</source>
        <translation>Entrada máxima</translation>
    </message>
    <message>
        <source>A study warns of events in which all signals together pass it.</source>
        <translation>O estudo avisa dos eventos em que todos os sinais juntos passam dela.</translation>
    </message>
    <message>
        <source>Blocking mask</source>
        <translation>Máscara de bloqueio</translation>
    </message>
    <message>
        <source>With none, no blocking is counted.</source>
        <translation>Sem ela, nenhum bloqueio é contado.</translation>
    </message>
    <message>
        <source>Straight in dB between its points, and level beyond the last. With no negative offset it is symmetrical. Repeat an offset for a step.</source>
        <translation>Reta em dB entre os pontos e constante após o último. Sem afastamento negativo, é simétrica. Repita um afastamento para fazer um degrau.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Afastamento</translation>
    </message>
    <message>
        <source>Measured in</source>
        <translation>Medido em</translation>
    </message>
    <message>
        <source>The bandwidth to which an emission&apos;s level and floor refer.</source>
        <translation>A largura de faixa a que se referem o nível e o piso de uma emissão.</translation>
    </message>
    <message>
        <source>Emission floor</source>
        <translation>Piso de emissão</translation>
    </message>
    <message>
        <source>An absolute level, which counts where it gives more than the mask.</source>
        <translation>Um nível absoluto, que vale onde der mais que a máscara.</translation>
    </message>
    <message>
        <source>Emission, in dBc</source>
        <translation>Emissão, em dBc</translation>
    </message>
    <message>
        <source>Blocking: attenuation, in dB</source>
        <translation>Bloqueio: atenuação, em dB</translation>
    </message>
    <message>
        <source>Blocking: tolerated I/C, in dB</source>
        <translation>Bloqueio: I/C tolerada, em dB</translation>
    </message>
    <message>
        <source>Blocking: tolerated level, in dBm</source>
        <translation>Bloqueio: nível tolerado, em dBm</translation>
    </message>
    <message>
        <source>The three of blocking are SEAMCAT&apos;s user-defined, protection-ratio and sensitivity modes.</source>
        <translation>Os três de bloqueio são os modos definido pelo usuário, de relação de proteção e de sensibilidade do SEAMCAT.</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Norma</translation>
    </message>
    <message>
        <source>Checked against its text</source>
        <translation>Conferida com o texto</translation>
    </message>
    <message>
        <source>A study that uses an unchecked mask says so.</source>
        <translation>Um estudo que usa máscara não conferida avisa.</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>Máscara</translation>
    </message>
    <message>
        <source>The mobile&apos;s block. The base station&apos;s lies the duplex spacing above it.</source>
        <translation>O bloco da estação móvel. O da base fica o espaçamento duplex acima.</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocos</translation>
    </message>
    <message>
        <source>Band plans</source>
        <translation>Planos de faixas</translation>
    </message>
    <message>
        <source>Channel width</source>
        <translation>Largura do canal</translation>
    </message>
    <message>
        <source>A guard band lies between two channels&apos; edges.</source>
        <translation>Uma banda de guarda fica entre as bordas de dois canais.</translation>
    </message>
    <message>
        <source>Into the antenna.</source>
        <translation>Entregue à antena.</translation>
    </message>
    <message>
        <source>With none, nothing is sent outside the effective bandwidth.</source>
        <translation>Sem ela, nada é emitido fora da largura de faixa efetiva.</translation>
    </message>
    <message>
        <source>Power control lowers the power, in whole steps and within its range, by as much as the link&apos;s own receiver is above the threshold.</source>
        <translation>O controle reduz a potência, em passos inteiros e dentro da sua faixa, em quanto o receptor do próprio enlace fica acima do limiar.</translation>
    </message>
    <message>
        <source>Power control step</source>
        <translation>Passo do controle de potência</translation>
    </message>
    <message>
        <source>Power control threshold</source>
        <translation>Limiar do controle de potência</translation>
    </message>
    <message>
        <source>Power control range</source>
        <translation>Faixa do controle de potência</translation>
    </message>
    <message>
        <source>Radio systems</source>
        <translation>Sistemas de rádio</translation>
    </message>
    <message>
        <source>the higher antenna&apos;s height</source>
        <translation>a altura da antena mais alta</translation>
    </message>
    <message>
        <source>the lower antenna&apos;s height</source>
        <translation>a altura da antena mais baixa</translation>
    </message>
    <message>
        <source>%1 needs evenly spaced points; the profile was resampled every %2 m.</source>
        <translation>O %1 exige pontos igualmente espaçados; o perfil foi reamostrado a cada %2 m.</translation>
    </message>
    <message>
        <source>%1 is made for small angles, and a ray is steeper than 200 mrad.</source>
        <translation>O %1 foi feito para ângulos pequenos, e um raio tem inclinação maior que 200 mrad.</translation>
    </message>
    <message>
        <source>%1 is less reliable where a horizon is below 0.1 or above 3 times as far as on smooth earth.</source>
        <translation>O %1 é menos confiável onde um horizonte fica a menos de 0,1 ou a mais de 3 vezes a distância que teria em terra lisa.</translation>
    </message>
    <message>
        <source>%1 is made for a surface refractivity of 250 to 400, and at this altitude it is not.</source>
        <translation>O %1 foi feito para refratividade de superfície de 250 a 400, e nesta altitude ela sai dessa faixa.</translation>
    </message>
    <message>
        <source>%1 has no diffraction value for so near a horizon over such ground; its limit was used.</source>
        <translation>O %1 não tem valor de difração para um horizonte tão próximo sobre esse solo; foi usado o seu limite.</translation>
    </message>
    <message>
        <source>%1 is %2; it must be above 0 and below 100.</source>
        <translation>%1 é %2; deve ser maior que 0 e menor que 100.</translation>
    </message>
    <message>
        <source>%1 cannot take ground with a permittivity of %2 and a conductivity of %3 S/m.</source>
        <translation>O %1 não aceita solo com permissividade de %2 e condutividade de %3 S/m.</translation>
    </message>
    <message>
        <source>the antenna height</source>
        <translation>a altura da antena</translation>
    </message>
    <message>
        <source>%1 is unreliable for percentages below 0.1 or above 99.9.</source>
        <translation>O %1 não é confiável para porcentagens abaixo de 0,1 ou acima de 99,9.</translation>
    </message>
    <message>
        <source>Physical optics: at %1 MHz, a path of %2 km whose rays pass %3 m above the ground needs more than %4 heights. Use another model.</source>
        <translation>Óptica física: em %1 MHz, um percurso de %2 km cujos raios passam %3 m acima do solo exige mais de %4 alturas. Use outro modelo.</translation>
    </message>
    <message>
        <source>an earlier row gives this point another value.</source>
        <translation>uma linha anterior dá outro valor a este ponto.</translation>
    </message>
    <message>
        <source>%1: the table lacks this point: %2.</source>
        <translation>%1: falta este ponto na tabela: %2.</translation>
    </message>
    <message>
        <source>the time percentage</source>
        <translation>a porcentagem de tempo</translation>
    </message>
    <message>
        <source>the location percentage</source>
        <translation>a porcentagem de locais</translation>
    </message>
    <message>
        <source>%1: the adjustment to another climate (Annex 7) has no published case to be checked against.</source>
        <translation>%1: o ajuste a outro clima (Anexo 7) não tem caso publicado com que ser conferido.</translation>
    </message>
    <message>
        <source>%1: with no table of sea curves, the land curves were used over the sea, where the field can be much stronger.</source>
        <translation>%1: sem uma tabela de curvas marítimas, as curvas terrestres foram usadas sobre o mar, onde o campo pode ser muito mais intenso.</translation>
    </message>
    <message>
        <source>%1: the sea curves are unreliable for an effective height below 3 m; at least 1 m was used, or 3 m on a mixed path.</source>
        <translation>%1: as curvas marítimas não são confiáveis para altura efetiva abaixo de 3 m; usou-se no mínimo 1 m, ou 3 m em percurso misto.</translation>
    </message>
    <message>
        <source>%1: the method does not hold for a receiver below 3 m next to the sea.</source>
        <translation>%1: o método não vale para um receptor abaixo de 3 m junto ao mar.</translation>
    </message>
    <message>
        <source>the latitude</source>
        <translation>a latitude</translation>
    </message>
    <message>
        <source>The profile has %1 points but %2 zones.</source>
        <translation>O perfil tem %1 pontos, mas %2 zonas.</translation>
    </message>
    <message>
        <source>the occurrence factor</source>
        <translation>o fator de ocorrência</translation>
    </message>
    <message>
        <source>the path inclination</source>
        <translation>a inclinação do percurso</translation>
    </message>
    <message>
        <source>the lower antenna&apos;s altitude</source>
        <translation>a altitude da antena mais baixa</translation>
    </message>
    <message>
        <source>the terrain roughness</source>
        <translation>a rugosidade do relevo</translation>
    </message>
    <message>
        <source>the antenna spacing</source>
        <translation>o espaçamento entre antenas</translation>
    </message>
    <message>
        <source>the frequency spacing</source>
        <translation>o espaçamento de frequência</translation>
    </message>
    <message>
        <source>Rain is given the coefficients of 1 GHz, which overstate it.</source>
        <translation>A chuva usa os coeficientes de 1 GHz, que a superestimam.</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Atende</translation>
    </message>
    <message>
        <source>Not computed</source>
        <translation>Não calculado</translation>
    </message>
    <message>
        <source>%1 MHz with a width of %2 MHz is on no channel plan of %3.</source>
        <translation>%1 MHz com largura de %2 MHz não está em nenhuma canalização de %3.</translation>
    </message>
    <message>
        <source>%1 sends %2 dBm, above the limit of %3 W (%4 dBm) for %5.</source>
        <translation>%1 transmite %2 dBm, acima do limite de %3 W (%4 dBm) para %5.</translation>
    </message>
    <message>
        <source>The EIRP at %1 is %2 dBm, above the advised %3 dBm for %4.</source>
        <translation>A EIRP em %1 é de %2 dBm, acima dos %3 dBm recomendados para %4.</translation>
    </message>
    <message>
        <source>The radio&apos;s signal is %1 MHz wide, and channel &quot;%2&quot; only %3 MHz.</source>
        <translation>O sinal do rádio ocupa %1 MHz, e o canal &quot;%2&quot; tem apenas %3 MHz.</translation>
    </message>
    <message>
        <source>%1 MHz is not a carrier of the plan &quot;%2&quot;.</source>
        <translation>%1 MHz não é uma portadora da canalização &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The plan &quot;%1&quot; has channel %2 on polarisation %3 only.</source>
        <translation>A canalização &quot;%1&quot; só tem o canal %2 na polarização %3.</translation>
    </message>
    <message>
        <source>The project has no rule set, so power, EIRP and channel are not checked.</source>
        <translation>O projeto não tem conjunto de regras, então potência, EIRP e canal não são verificados.</translation>
    </message>
    <message>
        <source>%1 has no band for this link, so power, EIRP and channel are not checked.</source>
        <translation>%1 não tem faixa para este enlace, então potência, EIRP e canal não são verificados.</translation>
    </message>
    <message>
        <source>The emission at %1 MHz reaches beyond the edge of its band in %2.</source>
        <translation>A emissão em %1 MHz ultrapassa o limite da sua faixa em %2.</translation>
    </message>
    <message>
        <source>The antenna at %1 is %2 m above ground; the site rules ask for %3 m.</source>
        <translation>A antena em %1 está a %2 m do solo; as regras de instalação pedem %3 m.</translation>
    </message>
    <message>
        <source>The antenna at %1 is at %2 m, above the top of its %3 m tower.</source>
        <translation>A antena em %1 está a %2 m, acima do topo da sua torre de %3 m.</translation>
    </message>
    <message>
        <source>The antenna at %1 is less than %2 m below the top of its %3 m tower.</source>
        <translation>A antena em %1 está a menos de %2 m do topo da sua torre de %3 m.</translation>
    </message>
    <message>
        <source>The tower at %1 is %2 m tall, above the limit of %3 m.</source>
        <translation>A torre em %1 tem %2 m, acima do limite de %3 m.</translation>
    </message>
    <message>
        <source>The tower at %1 is %2 m tall, above the preferred %3 m.</source>
        <translation>A torre em %1 tem %2 m, acima dos %3 m preferidos.</translation>
    </message>
    <message>
        <source>The tower at %1 is %2 m tall, below the preferred %3 m.</source>
        <translation>A torre em %1 tem %2 m, abaixo dos %3 m preferidos.</translation>
    </message>
    <message>
        <source>People before</source>
        <translation>Pessoas antes</translation>
    </message>
    <message>
        <source>People after</source>
        <translation>Pessoas depois</translation>
    </message>
    <message>
        <source>Delays and powers for &quot;%1&quot;</source>
        <translation>Atrasos e potências para &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Delay before</source>
        <translation>Atraso antes</translation>
    </message>
    <message>
        <source>Trim before</source>
        <translation>Ajuste antes</translation>
    </message>
    <message>
        <source>It wins back %1 % of what its own echoes lose</source>
        <translation>Recupera %1 % do que os próprios ecos fazem perder</translation>
    </message>
    <message>
        <source>No delays or powers were found that serve more than the present ones.</source>
        <translation>Não foram encontrados atrasos ou potências que atendam mais que os atuais.</translation>
    </message>
    <message>
        <source>a row of its transmitters has no station.</source>
        <translation>uma linha dos transmissores está sem estação.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a digital TV station.</source>
        <translation>&quot;%1&quot; não é estação de TV digital.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is among its transmitters twice.</source>
        <translation>&quot;%1&quot; aparece duas vezes entre os transmissores.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is on channel %2, and &quot;%3&quot; on channel %4.</source>
        <translation>&quot;%1&quot; está no canal %2, e &quot;%3&quot; no canal %4.</translation>
    </message>
    <message>
        <source>it has no transmitter. Add digital TV stations to its table.</source>
        <translation>não tem transmissor. Acrescente estações de TV digital à tabela.</translation>
    </message>
    <message>
        <source>it has %1 layers with %2 segments, where up to 3 layers must have 13.</source>
        <translation>tem %1 camadas com %2 segmentos, quando até 3 camadas devem ter 13.</translation>
    </message>
    <message>
        <source>it has no layer %1 to plan for.</source>
        <translation>não tem a camada %1 para planejar.</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Camada</translation>
    </message>
    <message>
        <source>Least field</source>
        <translation>Campo mínimo</translation>
    </message>
    <message>
        <source>Least median field</source>
        <translation>Campo mediano mínimo</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Pares</translation>
    </message>
    <message>
        <source>Other transmitter</source>
        <translation>Outro transmissor</translation>
    </message>
    <message>
        <source>Travel time</source>
        <translation>Tempo de percurso</translation>
    </message>
    <message>
        <source>Difference of delays</source>
        <translation>Diferença de atrasos</translation>
    </message>
    <message>
        <source>Longest echo</source>
        <translation>Maior eco</translation>
    </message>
    <message>
        <source>Against the guard</source>
        <translation>Em relação à guarda</translation>
    </message>
    <message>
        <source>The longest echo comes behind the earlier transmitter, where the other may be too weak to matter: the maps show that.</source>
        <translation>O maior eco ocorre atrás do transmissor mais adiantado, onde o outro pode ser fraco demais para importar: os mapas mostram isso.</translation>
    </message>
    <message>
        <source>inside</source>
        <translation>dentro</translation>
    </message>
    <message>
        <source>The sum of the layers.</source>
        <translation>A soma das camadas.</translation>
    </message>
    <message>
        <source>Greatest spacing</source>
        <translation>Espaçamento máximo</translation>
    </message>
    <message>
        <source>The longest echo of any pair.</source>
        <translation>O maior eco entre todos os pares.</translation>
    </message>
    <message>
        <source>Shortest guard for every echo</source>
        <translation>Menor guarda para todos os ecos</translation>
    </message>
    <message>
        <source>In mode %1.</source>
        <translation>No modo %1.</translation>
    </message>
    <message>
        <source>That in Gaussian noise, and the margin of 64-QAM 3/4 for a Rice channel (fixed) or a Rayleigh one (portable).</source>
        <translation>A de ruído gaussiano, mais a margem de 64-QAM 3/4 para canal de Rice (fixa) ou de Rayleigh (portátil).</translation>
    </message>
    <message>
        <source>Every echo is inside the guard</source>
        <translation>Todos os ecos ficam dentro da guarda</translation>
    </message>
    <message>
        <source>Some echoes are outside the guard</source>
        <translation>Há ecos fora da guarda</translation>
    </message>
    <message>
        <source>The longest echo is %1 µs, and the guard is %2 µs.</source>
        <translation>O maior eco é de %1 µs, e a guarda é de %2 µs.</translation>
    </message>
    <message>
        <source>That is at the worst place, where the echo may be too weak to matter. The service map shows what is lost.</source>
        <translation>Isso vale para o pior local, onde o eco pode ser fraco demais para importar. O mapa de serviço mostra o que se perde.</translation>
    </message>
    <message>
        <source>From Schwartz and Yeh&apos;s sums of the log-normal signals, each with a deviation of %1 dB.</source>
        <translation>Das somas de Schwartz e Yeh dos sinais log-normais, cada um com desvio de %1 dB.</translation>
    </message>
    <message>
        <source>The power sum of the useful share of each signal, through the antenna.</source>
        <translation>A soma em potência da parcela útil de cada sinal, após a antena.</translation>
    </message>
    <message>
        <source>That against the noise, the echoes outside the guard, and the other stations.</source>
        <translation>Isso contra o ruído, os ecos fora da guarda e as outras estações.</translation>
    </message>
    <message>
        <source>The layer&apos;s, and the rise for the echoes&apos; power over the main signal&apos;s.</source>
        <translation>A da camada, mais o aumento pela potência dos ecos sobre a do sinal principal.</translation>
    </message>
    <message>
        <source>Noise, as a field</source>
        <translation>Ruído, como campo</translation>
    </message>
    <message>
        <source>Of the sum over the strongest signal, at %1 % of locations.</source>
        <translation>Da soma sobre o sinal mais forte, em %1 % dos locais.</translation>
    </message>
    <message>
        <source>The deviation of the arrival times, weighted by power.</source>
        <translation>O desvio dos tempos de chegada, ponderado pela potência.</translation>
    </message>
    <message>
        <source>Echoes</source>
        <translation>Ecos</translation>
    </message>
    <message>
        <source>Useful share</source>
        <translation>Parcela útil</translation>
    </message>
    <message>
        <source>After the window&apos;s start</source>
        <translation>Após o início da janela</translation>
    </message>
    <message>
        <source>Through the antenna</source>
        <translation>Após a antena</translation>
    </message>
    <message>
        <source>Noise and other stations</source>
        <translation>Ruído e outras estações</translation>
    </message>
    <message>
        <source>Within 3 dB, inside the guard</source>
        <translation>A até 3 dB, dentro da guarda</translation>
    </message>
    <message>
        <source>Within 3 dB, outside the guard</source>
        <translation>A até 3 dB, fora da guarda</translation>
    </message>
    <message>
        <source>Choose the layer&apos;s single-frequency network.</source>
        <translation>Escolha a rede de frequência única da camada.</translation>
    </message>
    <message>
        <source>%1; guard %2 µs</source>
        <translation>%1; guarda de %2 µs</translation>
    </message>
    <message>
        <source>The cells where C/(N+I) reaches %1 dB, and more near a 0 dB echo, at %2 % of locations.</source>
        <translation>As células onde C/(N+I) chega a %1 dB, ou mais perto de um eco de 0 dB, em %2 % dos locais.</translation>
    </message>
    <message>
        <source>The map reaches %1 km from the network&apos;s centre. Each radius spans that disc.</source>
        <translation>O mapa vai até %1 km do centro da rede. Cada raio abrange esse disco.</translation>
    </message>
    <message>
        <source>%1 (interferer)</source>
        <translation>%1 (interferente)</translation>
    </message>
    <message>
        <source>There are not enough open channels for its %1 groups of stations.</source>
        <translation>Não há canais livres suficientes para os seus %1 grupos de estações.</translation>
    </message>
    <message>
        <source>The stations of &quot;%1&quot; in %2 are too far apart for one guard, and form more than one group.</source>
        <translation>As estações de &quot;%1&quot; em %2 estão longe demais para uma só guarda e formam mais de um grupo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; on channel %2 cannot avoid a conflict with &quot;%3&quot; on channel %4.</source>
        <translation>&quot;%1&quot; no canal %2 não consegue evitar conflito com &quot;%3&quot; no canal %4.</translation>
    </message>
    <message>
        <source>The search in %1 was cut short, so a better plan may exist.</source>
        <translation>A busca em %1 foi interrompida, e pode haver um plano melhor.</translation>
    </message>
    <message>
        <source>Counted in each microregion.</source>
        <translation>Contagem em cada microrregião.</translation>
    </message>
    <message>
        <source>Broadcasters</source>
        <translation>Emissoras</translation>
    </message>
    <message>
        <source>Channels before</source>
        <translation>Canais antes</translation>
    </message>
    <message>
        <source>Channels after</source>
        <translation>Canais depois</translation>
    </message>
    <message>
        <source>Stations that change channel</source>
        <translation>Estações que mudam de canal</translation>
    </message>
    <message>
        <source>The fewest for that number of channels.</source>
        <translation>O mínimo para esse número de canais.</translation>
    </message>
    <message>
        <source>Conflicts added</source>
        <translation>Conflitos novos</translation>
    </message>
    <message>
        <source>Under &quot;%1&quot;, counting any overlap of contours.</source>
        <translation>Conforme &quot;%1&quot;, contando toda sobreposição de contornos.</translation>
    </message>
    <message>
        <source>Under &quot;%1&quot;, point to point on the protected contours.</source>
        <translation>Conforme &quot;%1&quot;, ponto a ponto nos contornos protegidos.</translation>
    </message>
    <message>
        <source>From %1 channels to %2</source>
        <translation>De %1 canais para %2</translation>
    </message>
    <message>
        <source>%1 of the %2 stations change channel, and %3 conflicts are added.</source>
        <translation>%1 das %2 estações mudam de canal, e surgem %3 conflitos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; moves to another band with the same ERP. Check its power and antenna.</source>
        <translation>&quot;%1&quot; muda de faixa com a mesma ERP. Confira a potência e a antena.</translation>
    </message>
    <message>
        <source>Networks</source>
        <translation>Redes</translation>
    </message>
    <message>
        <source>Greatest distance</source>
        <translation>Maior distância</translation>
    </message>
    <message>
        <source>In the other study</source>
        <translation>No outro estudo</translation>
    </message>
    <message>
        <source>Shortest guard that serves</source>
        <translation>Menor guarda que atende</translation>
    </message>
    <message>
        <source>Municipalities</source>
        <translation>Municípios</translation>
    </message>
    <message>
        <source>Microregions</source>
        <translation>Microrregiões</translation>
    </message>
    <message>
        <source>Channels freed</source>
        <translation>Canais liberados</translation>
    </message>
    <message>
        <source>%1: no digital TV station has a microregion. Type one for each station, or add a table of municipalities.</source>
        <translation>%1: nenhuma estação de TV digital tem microrregião. Digite uma em cada estação ou adicione uma tabela de municípios.</translation>
    </message>
    <message>
        <source>%1: no digital TV station has that microregion. Type it for each station, or add a table of municipalities that has it.</source>
        <translation>%1: nenhuma estação de TV digital tem essa microrregião. Digite-a em cada estação ou acrescente uma tabela de municípios que a tenha.</translation>
    </message>
    <message>
        <source>Regrouping into single-frequency networks</source>
        <translation>Reagrupamento em redes de frequência única</translation>
    </message>
    <message>
        <source>The map needs %1 signals in %2 million cells; their product may be %3 million at the most. Use a smaller radius.</source>
        <translation>O mapa precisa de %1 sinais em %2 milhões de células; o produto pode ser no máximo %3 milhões. Use um raio menor.</translation>
    </message>
    <message>
        <source>Served</source>
        <translation>Atendido</translation>
    </message>
    <message>
        <source>Lost to its own echoes</source>
        <translation>Perdido pelos próprios ecos</translation>
    </message>
    <message>
        <source>Lost to other stations</source>
        <translation>Perdido por outras estações</translation>
    </message>
    <message>
        <source>Latitude and longitude</source>
        <translation>Latitude e longitude</translation>
    </message>
    <message>
        <source>UTM east, or X</source>
        <translation>UTM leste, ou X</translation>
    </message>
    <message>
        <source>UTM north, or Y</source>
        <translation>UTM norte, ou Y</translation>
    </message>
    <message>
        <source>UTM zone</source>
        <translation>Fuso UTM</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Latitude&apos;s minutes</source>
        <translation>Minutos da latitude</translation>
    </message>
    <message>
        <source>Latitude&apos;s seconds</source>
        <translation>Segundos da latitude</translation>
    </message>
    <message>
        <source>North or south</source>
        <translation>Norte ou sul</translation>
    </message>
    <message>
        <source>Longitude&apos;s minutes</source>
        <translation>Minutos da longitude</translation>
    </message>
    <message>
        <source>Longitude&apos;s seconds</source>
        <translation>Segundos da longitude</translation>
    </message>
    <message>
        <source>East or west</source>
        <translation>Leste ou oeste</translation>
    </message>
    <message>
        <source>Frequency sent</source>
        <translation>Frequência de transmissão</translation>
    </message>
    <message>
        <source>Repeater&apos;s latitude</source>
        <translation>Latitude do repetidor</translation>
    </message>
    <message>
        <source>Repeater&apos;s longitude</source>
        <translation>Longitude do repetidor</translation>
    </message>
    <message>
        <source>Frequency received</source>
        <translation>Frequência de recepção</translation>
    </message>
    <message>
        <source>it has more than %1 kinds of attribute.</source>
        <translation>há mais de %1 tipos de atributo.</translation>
    </message>
    <message>
        <source>Polygons, tracks and lines of more than two points are neither sites nor links, and are left out: %1.</source>
        <translation>Polígonos, trilhas e linhas de mais de dois pontos não são estações nem enlaces, e ficam de fora: %1.</translation>
    </message>
    <message>
        <source>its coordinate system cannot be converted: %1.</source>
        <translation>o sistema de coordenadas não pode ser convertido: %1.</translation>
    </message>
    <message>
        <source>It names no coordinate system, so check the datum and the UTM zone.</source>
        <translation>O arquivo não indica o sistema de coordenadas; confira o datum e o fuso UTM.</translation>
    </message>
    <message>
        <source>it unpacks to more than %1 MB.</source>
        <translation>descompactado, passa de %1 MB.</translation>
    </message>
    <message>
        <source>it is damaged, or cannot be read as %1. %2</source>
        <translation>está danificado, ou não pode ser lido como %1. %2</translation>
    </message>
    <message>
        <source>the archive is damaged, or holds no workbook, KML or Shapefile. Unpack it first.</source>
        <translation>o arquivo compactado está danificado, ou não contém planilha, KML nem Shapefile. Descompacte-o antes.</translation>
    </message>
    <message>
        <source>it holds totals, and is left out.</source>
        <translation>ela traz totais e fica de fora.</translation>
    </message>
    <message>
        <source>Sites that the project has already, by name and place, are left as they are.</source>
        <translation>As estações que o projeto já tem, com o mesmo nome e posição, ficam como estão.</translation>
    </message>
    <message>
        <source>the project has the link &quot;%1&quot; already, and it is left as it is.</source>
        <translation>o projeto já tem o enlace &quot;%1&quot;, que fica como está.</translation>
    </message>
    <message>
        <source>Generic, %1 dBi</source>
        <translation>Genérica, %1 dBi</translation>
    </message>
    <message>
        <source>Generic, %1 MHz</source>
        <translation>Genérico, %1 MHz</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an emission designator such as 56M0D7W.</source>
        <translation>&quot;%1&quot; não é uma designação de emissão como 56M0D7W.</translation>
    </message>
    <message>
        <source>more than %1 licences lie in that area and band. Choose a smaller area or band.</source>
        <translation>há mais de %1 licenças nessa área e faixa. Escolha uma área ou faixa menor.</translation>
    </message>
    <message>
        <source>the station is taken, but not as an interferer. %1</source>
        <translation>a estação entra, mas não como interferente. %1</translation>
    </message>
    <message>
        <source>%1 lies %2 m from where an earlier row has it; the earlier place counts.</source>
        <translation>%1 fica a %2 m de onde uma linha anterior a situa; vale a posição anterior.</translation>
    </message>
    <message>
        <source>%1: another station fits as its far end too.</source>
        <translation>%1: outra estação também serve como a outra ponta.</translation>
    </message>
    <message>
        <source>Links that the project has already are left as they are.</source>
        <translation>Os enlaces que o projeto já tem ficam como estão.</translation>
    </message>
    <message>
        <source>Emissions of fixed stations whose far end was not found, and which are not interferers: %1.</source>
        <translation>Emissões de estações fixas cuja outra ponta não foi achada, e que não são interferentes: %1.</translation>
    </message>
    <message>
        <source>Emissions of base and other stations, which become sites but not interferers: %1.</source>
        <translation>Emissões de estações de base e outras, que entram como estações mas não como interferentes: %1.</translation>
    </message>
    <message>
        <source>In all, %1 links have a doubtful far end.</source>
        <translation>Ao todo, %1 enlaces têm a outra ponta duvidosa.</translation>
    </message>
    <message>
        <source>A licence gives no pattern, feeder or receiver: ITU-R F.699, no feeder loss and a noise figure of 5 dB are assumed, and both polarisations where none is given.</source>
        <translation>A licença não dá diagrama, alimentador nem receptor: presumem-se a ITU-R F.699, alimentador sem perda e figura de ruído de 5 dB, e as duas polarizações quando nenhuma é dada.</translation>
    </message>
    <message>
        <source>it is damaged.</source>
        <translation>está danificado.</translation>
    </message>
    <message>
        <source>a link needs the name or the coordinates of each of its two ends.</source>
        <translation>um enlace precisa do nome ou das coordenadas de cada uma das duas pontas.</translation>
    </message>
    <message>
        <source>%1: neither the project nor the catalogue has &quot;%2&quot;.</source>
        <translation>%1: nem o projeto nem o catálogo têm &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>there is no site &quot;%1&quot;, and the row gives no coordinates for it.</source>
        <translation>não há estação &quot;%1&quot;, e a linha não dá as coordenadas dela.</translation>
    </message>
    <message>
        <source>Where a row gives no bandwidth, its channel is 28 MHz wide.</source>
        <translation>Quando a linha não dá a largura de banda, o canal tem 28 MHz.</translation>
    </message>
    <message>
        <source>Where a row gives no frequency, the band follows from the distance.</source>
        <translation>Quando a linha não dá a frequência, a faixa decorre da distância.</translation>
    </message>
    <message>
        <source>The catalogue has no equipment for the band of some links; choose it for them.</source>
        <translation>O catálogo não tem equipamento para a faixa de alguns enlaces; escolha-o para eles.</translation>
    </message>
    <message>
        <source>Where a row names no radio or antenna, the catalogue&apos;s typical ones stand in.</source>
        <translation>Quando a linha não indica rádio ou antena, entram os típicos do catálogo.</translation>
    </message>
    <message>
        <source>Where a row gives no antenna height, it is %1 m.</source>
        <translation>Quando a linha não dá a altura da antena, ela é de %1 m.</translation>
    </message>
    <message>
        <source>illustrative terrain</source>
        <translation>relevo ilustrativo</translation>
    </message>
    <message>
        <source>First Fresnel zones</source>
        <translation>Primeiras zonas de Fresnel</translation>
    </message>
    <message>
        <source>the sentence is damaged, or its checksum is wrong or missing.</source>
        <translation>a sentença está danificada, ou sua soma de verificação está errada ou ausente.</translation>
    </message>
    <message>
        <source>the GPS never had a fix.</source>
        <translation>o GPS nunca obteve posição.</translation>
    </message>
    <message>
        <source>The site is the median of %1 fixes.</source>
        <translation>A estação é a mediana de %1 posições.</translation>
    </message>
    <message>
        <source>The GPS moved. Each place where it stayed within %1 m is a site, at the median of its fixes.</source>
        <translation>O GPS se moveu. Cada lugar em que ficou dentro de %1 m é uma estação, na mediana das suas posições.</translation>
    </message>
    <message>
        <source>no columns are known to hold the latitude and longitude, or UTM. Give them such headings, or choose their roles. The columns are: %1.</source>
        <translation>nenhuma coluna foi reconhecida como latitude e longitude, ou UTM. Dê-lhes esses títulos, ou escolha os papéis delas. As colunas são: %1.</translation>
    </message>
    <message>
        <source>UTM coordinates need a zone, such as 23S, in a column, in the title or as an option.</source>
        <translation>Coordenadas UTM precisam de um fuso, como 23S, em uma coluna, no título ou como opção.</translation>
    </message>
    <message>
        <source>the UTM zone %1 needs its hemisphere: %1S or %1N.</source>
        <translation>o fuso UTM %1 precisa do hemisfério: %1S ou %1N.</translation>
    </message>
    <message>
        <source>Some rows lie at 0°, 0°, which often stands for no position.</source>
        <translation>Algumas linhas ficam em 0°, 0°, o que costuma significar posição ausente.</translation>
    </message>
    <message>
        <source>it has no coordinates.</source>
        <translation>não há coordenadas.</translation>
    </message>
    <message>
        <source>The rows up to line %1 lie above the header, and are left out.</source>
        <translation>As linhas até a %1 estão acima do cabeçalho e ficam de fora.</translation>
    </message>
    <message>
        <source>All the coordinates are whole degrees. If other columns hold their minutes and seconds, give those their roles.</source>
        <translation>Todas as coordenadas são graus inteiros. Se outras colunas têm os minutos e segundos, dê a elas esses papéis.</translation>
    </message>
    <message>
        <source>Places in the east (%1) lie where Brazil would if their coordinates had lost their signs.</source>
        <translation>Há pontos a leste (%1) onde ficaria o Brasil se suas coordenadas tivessem perdido o sinal.</translation>
    </message>
    <message>
        <source>Places moved from SAD69 to SIRGAS 2000, by IBGE&apos;s three shifts: %1.</source>
        <translation>Pontos convertidos de SAD69 para SIRGAS 2000, pelas três translações do IBGE: %1.</translation>
    </message>
    <message>
        <source>No datum is named, so it is taken as SIRGAS 2000 or WGS 84. SAD69 would lie about 65 m away.</source>
        <translation>Nenhum datum é indicado; toma-se SIRGAS 2000 ou WGS 84. O SAD69 ficaria a cerca de 65 m.</translation>
    </message>
    <message>
        <source>The UTM zone names no hemisphere; the one that puts the places in Brazil is taken.</source>
        <translation>O fuso UTM não indica o hemisfério; toma-se o que põe os pontos no Brasil.</translation>
    </message>
    <message>
        <source>it is not a table, a workbook, a GIS file, a GPS&apos;s log or a SPLAT! site.</source>
        <translation>não é uma tabela, uma planilha, um arquivo de SIG, um registro de GPS nem uma estação do SPLAT!.</translation>
    </message>
    <message>
        <source>it is an old Excel file, or one with a password. Save it as XLSX or CSV.</source>
        <translation>é um arquivo antigo do Excel, ou protegido por senha. Salve-o como XLSX ou CSV.</translation>
    </message>
    <message>
        <source>it has no site.</source>
        <translation>não há nenhuma estação.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; has no coordinates, and is left out.</source>
        <translation>A planilha &quot;%1&quot; não tem coordenadas e fica de fora.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; gives ground altitudes, which replace the terrain&apos;s.</source>
        <translation>A coluna &quot;%1&quot; dá altitudes do solo, que substituem as do terreno.</translation>
    </message>
    <message>
        <source>%1: it has no licence in that area and band.</source>
        <translation>%1: não há licença nessa área e faixa.</translation>
    </message>
    <message>
        <source>%1: it has no site.</source>
        <translation>%1: não há nenhuma estação.</translation>
    </message>
    <message>
        <source>SPLAT!&apos;s patterns have no gain, so the antenna&apos;s is 0 dBi. A transmitter uses only its shape.</source>
        <translation>Os diagramas do SPLAT! não têm ganho, e o da antena fica em 0 dBi. O transmissor usa só a forma do diagrama.</translation>
    </message>
    <message>
        <source>these are SPLAT!&apos;s parameters, which name no place, and no .qth file of that name lies beside them.</source>
        <translation>são parâmetros do SPLAT!, que não indicam posição, e não há ao lado um arquivo .qth de mesmo nome.</translation>
    </message>
    <message>
        <source>a SPLAT! site needs four lines: name, latitude, longitude west and antenna height.</source>
        <translation>uma estação do SPLAT! precisa de quatro linhas: nome, latitude, longitude oeste e altura da antena.</translation>
    </message>
    <message>
        <source>SPLAT! counts longitude westwards: %1 is %2.</source>
        <translation>O SPLAT! conta a longitude para oeste: %1 é %2.</translation>
    </message>
    <message>
        <source>No .lrp file lies beside the site&apos;s, so no transmitter is made.</source>
        <translation>Não há arquivo .lrp ao lado do da estação, e nenhum transmissor é criado.</translation>
    </message>
    <message>
        <source>it must begin with eight numbers, of which the sixth is 0 or 1.</source>
        <translation>deve começar com oito números, dos quais o sexto é 0 ou 1.</translation>
    </message>
    <message>
        <source>%1 gives no ERP, so the transmitter has 1 kW.</source>
        <translation>%1 não dá a ERP, e o transmissor fica com 1 kW.</translation>
    </message>
    <message>
        <source>No transmitter is made. %1: %2</source>
        <translation>Nenhum transmissor é criado. %1: %2</translation>
    </message>
    <message>
        <source>It links to other files, which are not followed.</source>
        <translation>O arquivo aponta para outros, que não são abertos.</translation>
    </message>
    <message>
        <source>%1: the download failed: %2.</source>
        <translation>%1: o download falhou: %2.</translation>
    </message>
    <message>
        <source>Copernicus GLO-90 (90 m, with trees and buildings)</source>
        <translation>Copernicus GLO-90 (90 m, com árvores e edificações)</translation>
    </message>
    <message>
        <source>Copernicus GLO-30 (30 m, with trees and buildings)</source>
        <translation>Copernicus GLO-30 (30 m, com árvores e edificações)</translation>
    </message>
    <message>
        <source>SRTM from AWS Terrain Tiles (30 m)</source>
        <translation>SRTM do AWS Terrain Tiles (30 m)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a tile name such as S24W045.</source>
        <translation>&quot;%1&quot; não é um nome de quadrícula como S24W045.</translation>
    </message>
    <message>
        <source>%1: the server has no such tile. If it is open sea, mark it so.</source>
        <translation>%1: o servidor não tem essa quadrícula. Se for mar aberto, marque-a como tal.</translation>
    </message>
    <message>
        <source>%1: what the server sent is not the whole tile %2.</source>
        <translation>%1: o que o servidor enviou não é a quadrícula %2 inteira.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a number.</source>
        <translation>%1, linha %2: &quot;%3&quot; não é um número.</translation>
    </message>
    <message>
        <source>%1: there is no such folder of ITU maps.</source>
        <translation>%1: essa pasta de mapas da ITU não existe.</translation>
    </message>
    <message>
        <source>%1, line %2: it has %3 values where the first line has %4.</source>
        <translation>%1, linha %2: há %3 valores, e a primeira linha tem %4.</translation>
    </message>
    <message>
        <source>%1: it has %2 rows and %3 columns where the ITU&apos;s map has %4 and %5.</source>
        <translation>%1: há %2 linhas e %3 colunas, e o mapa da ITU tem %4 e %5.</translation>
    </message>
    <message>
        <source>%1: the file has no band of heights.</source>
        <translation>%1: o arquivo não tem banda de altitudes.</translation>
    </message>
    <message>
        <source>%1: the file is a colour picture, not a raster of heights.</source>
        <translation>%1: o arquivo é uma imagem colorida, não um raster de altitudes.</translation>
    </message>
    <message>
        <source>%1: the raster does not say where it lies or in which coordinate system.</source>
        <translation>%1: o raster não informa onde fica ou em qual sistema de coordenadas.</translation>
    </message>
    <message>
        <source>%1: its coordinate system cannot be converted to WGS 84: %2.</source>
        <translation>%1: seu sistema de coordenadas não pode ser convertido para WGS 84: %2.</translation>
    </message>
    <message>
        <source>%1: not a raster that GDAL reads; it may be cut short or damaged.</source>
        <translation>%1: não é um raster que o GDAL leia; pode estar truncado ou danificado.</translation>
    </message>
    <message>
        <source>%1: it holds no terrain raster.</source>
        <translation>%1: não contém raster de relevo.</translation>
    </message>
    <message>
        <source>%1 (%2 files)</source>
        <translation>%1 (%2 arquivos)</translation>
    </message>
    <message>
        <source>no terrain</source>
        <translation>sem relevo</translation>
    </message>
    <message>
        <source>The terrain of tile %1 has a void too large to fill at %2. Add a source that covers it.</source>
        <translation>O relevo da quadrícula %1 tem um vazio grande demais para preencher em %2. Adicione uma fonte que o cubra.</translation>
    </message>
    <message>
        <source>Voids in terrain tile %1 were filled by interpolation, at %2 of the profile&apos;s %3 samples.</source>
        <translation>Os vazios da quadrícula de relevo %1 foram preenchidos por interpolação, em %2 das %3 amostras do perfil.</translation>
    </message>
    <message>
        <source>Both ends are at the same place, %1.</source>
        <translation>As duas pontas estão no mesmo local, %1.</translation>
    </message>
    <message>
        <source>The path is %1 km long; the limit is %2 km.</source>
        <translation>O percurso tem %1 km; o limite é %2 km.</translation>
    </message>
    <message>
        <source>A path of %1 km over cells of %2 m needs more than %3 samples. Use coarser terrain.</source>
        <translation>Um percurso de %1 km sobre células de %2 m exige mais de %3 amostras. Use um relevo de menor resolução.</translation>
    </message>
    <message>
        <source>%1: there is no such terrain file or folder.</source>
        <translation>%1: esse arquivo ou pasta de relevo não existe.</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos os arquivos</translation>
    </message>
    <message>
        <source>This folder has %1 already. Replace it and the files that go with it?</source>
        <translation>Esta pasta já tem %1. Substituir esse arquivo e os que o acompanham?</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>Gravado: %1</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Autosave failed. %1</source>
        <translation>O salvamento automático falhou. %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sem título</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Cancelled. Coverage › Compute again resumes.</source>
        <translation>Cancelado. Cobertura › Calcular de novo retoma.</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Catálogo</translation>
    </message>
    <message>
        <source>Filter, such as 8.5 GHz</source>
        <translation>Filtro, como 8,5 GHz</translation>
    </message>
    <message>
        <source>Copy into the project</source>
        <translation>Copiar para o projeto</translation>
    </message>
    <message>
        <source>Typical values of generic equipment. Replace them with the maker&apos;s before you sign a design.</source>
        <translation>Valores típicos de equipamentos genéricos. Substitua-os pelos do fabricante antes de assinar um projeto.</translation>
    </message>
    <message>
        <source>Draw it from a distribution</source>
        <translation>Sortear de uma distribuição</translation>
    </message>
    <message>
        <source>several</source>
        <translation>vários</translation>
    </message>
    <message>
        <source>Catalogue: %1</source>
        <translation>Catálogo: %1</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>De %1 a %2.</translation>
    </message>
    <message>
        <source>It takes a distribution too, such as uniform(1; 5).</source>
        <translation>Aceita também uma distribuição, como uniforme(1; 5).</translation>
    </message>
    <message>
        <source>When empty: %1.</source>
        <translation>Quando vazio: %1.</translation>
    </message>
    <message>
        <source>In files: %1</source>
        <translation>Nos arquivos: %1</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>E mais %1.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Alterar %1</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Adicionar %1</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Pontas</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <translation>%1 (não visível)</translation>
    </message>
    <message>
        <source>%1: %2 selected</source>
        <translation>%1: %2 na seleção</translation>
    </message>
    <message>
        <source>Select an item in the tree, in the table or on the map to edit it here.</source>
        <translation>Selecione um item na árvore, na tabela ou no mapa para editá-lo aqui.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Paste as new rows</source>
        <translation>Colar como novas linhas</translation>
    </message>
    <message>
        <source>Nothing here yet. Add a row, or paste rows from a spreadsheet.</source>
        <translation>Nada aqui ainda. Adicione uma linha, ou cole linhas de uma planilha.</translation>
    </message>
    <message>
        <source>The file&apos;s columns</source>
        <translation>As colunas do arquivo</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>fica de fora</translation>
    </message>
    <message>
        <source>Import an antenna pattern</source>
        <translation>Importar um diagrama de antena</translation>
    </message>
    <message>
        <source>Add the antenna</source>
        <translation>Adicionar a antena</translation>
    </message>
    <message>
        <source>Nothing to remark.</source>
        <translation>Nada a observar.</translation>
    </message>
    <message>
        <source>Import a drive test</source>
        <translation>Importar um drive test</translation>
    </message>
    <message>
        <source>Import sites and links</source>
        <translation>Importar estações e enlaces</translation>
    </message>
    <message>
        <source>The first rows, as they will be read</source>
        <translation>As primeiras linhas, como serão lidas</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>ANATEL&apos;s licences</source>
        <translation>Licenças da ANATEL</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Como diz o arquivo</translation>
    </message>
    <message>
        <source>such as 23S</source>
        <translation>como 23S</translation>
    </message>
    <message>
        <source>to be chosen</source>
        <translation>a escolher</translation>
    </message>
    <message>
        <source>Tab or layer</source>
        <translation>Aba ou camada</translation>
    </message>
    <message>
        <source>The one to import.</source>
        <translation>A que será importada.</translation>
    </message>
    <message>
        <source>The one in view. All are imported.</source>
        <translation>A que está à vista. Todas são importadas.</translation>
    </message>
    <message>
        <source>Rows are</source>
        <translation>As linhas são</translation>
    </message>
    <message>
        <source>A link&apos;s row has two ends; ANATEL&apos;s ends are paired into links.</source>
        <translation>A linha de um enlace tem duas pontas; as pontas da ANATEL são pareadas em enlaces.</translation>
    </message>
    <message>
        <source>Where the file names none, it is SIRGAS 2000 or WGS 84.</source>
        <translation>Quando o arquivo não o indica, é SIRGAS 2000 ou WGS 84.</translation>
    </message>
    <message>
        <source>Within (km)</source>
        <translation>Até (km)</translation>
    </message>
    <message>
        <source>From (MHz)</source>
        <translation>De (MHz)</translation>
    </message>
    <message>
        <source>To (MHz)</source>
        <translation>A (MHz)</translation>
    </message>
    <message>
        <source>everywhere</source>
        <translation>em toda parte</translation>
    </message>
    <message>
        <source>any</source>
        <translation>qualquer</translation>
    </message>
    <message>
        <source>A link counts where either end lies in the area and either carrier in the band.</source>
        <translation>Um enlace conta se uma das pontas está na área e uma das portadoras, na faixa.</translation>
    </message>
    <message>
        <source>The area and band apply, and the ends are paired, when the whole file is read.</source>
        <translation>A área e a faixa são aplicadas, e as pontas pareadas, na leitura do arquivo inteiro.</translation>
    </message>
    <message>
        <source>Nothing can be read this way.</source>
        <translation>Nada pode ser lido assim.</translation>
    </message>
    <message>
        <source>Worksheets for a class</source>
        <translation>Listas para uma turma</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Lista de exercícios</translation>
    </message>
    <message>
        <source>Write the PDFs…</source>
        <translation>Gravar os PDFs…</translation>
    </message>
    <message>
        <source>Each student gets a sheet with other numbers, and you get the answer key.</source>
        <translation>Cada aluno recebe uma folha com outros números, e você recebe o gabarito.</translation>
    </message>
    <message>
        <source>First sheet&apos;s number</source>
        <translation>Número da primeira folha</translation>
    </message>
    <message>
        <source>Tick at least one lesson.</source>
        <translation>Marque ao menos uma lição.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Folha</translation>
    </message>
    <message>
        <source>New numbers</source>
        <translation>Novos números</translation>
    </message>
    <message>
        <source>The number on a printed worksheet brings up its exercises.</source>
        <translation>O número de uma folha impressa traz os exercícios dela.</translation>
    </message>
    <message>
        <source>The lessons have no exercises.</source>
        <translation>As lições não têm exercícios.</translation>
    </message>
    <message>
        <source>Check my answer</source>
        <translation>Conferir minha resposta</translation>
    </message>
    <message>
        <source>Find a term, in English or Portuguese</source>
        <translation>Procure um termo, em português ou inglês</translation>
    </message>
    <message>
        <source>No term has those words.</source>
        <translation>Nenhum termo tem essas palavras.</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Aprender</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lição</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>Glossário</translation>
    </message>
    <message>
        <source>For teachers</source>
        <translation>Para professores</translation>
    </message>
    <message>
        <source>Worksheets for a class…</source>
        <translation>Listas para uma turma…</translation>
    </message>
    <message>
        <source>This lesson as PDF…</source>
        <translation>Esta lição em PDF…</translation>
    </message>
    <message>
        <source>Save a copy to edit…</source>
        <translation>Salvar uma cópia para editar…</translation>
    </message>
    <message>
        <source>Open a lesson…</source>
        <translation>Abrir uma lição…</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Abrir uma lição</translation>
    </message>
    <message>
        <source>Save a copy to edit</source>
        <translation>Salvar uma cópia para editar</translation>
    </message>
    <message>
        <source>Edit %1 in any text editor. This window follows each save.</source>
        <translation>Edite %1 em qualquer editor de texto. Esta janela acompanha cada salvamento.</translation>
    </message>
    <message>
        <source>This lesson as PDF</source>
        <translation>Esta lição em PDF</translation>
    </message>
    <message>
        <source>Laying out the report…</source>
        <translation>Diagramando o relatório…</translation>
    </message>
    <message>
        <source>Try this</source>
        <translation>Experimente</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sumário</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>O manual está em inglês.</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Desatualizado</translation>
    </message>
    <message>
        <source>Coarse preview</source>
        <translation>Prévia aproximada</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>e mais %1</translation>
    </message>
    <message>
        <source>Opening the terrain…</source>
        <translation>Abrindo o relevo…</translation>
    </message>
    <message>
        <source>Zoom in to see the relief</source>
        <translation>Aproxime para ver o relevo</translation>
    </message>
    <message>
        <source>Hatched: no terrain</source>
        <translation>Hachurado: sem relevo</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Add station</source>
        <translation>Adicionar estação</translation>
    </message>
    <message>
        <source>Move station</source>
        <translation>Mover estação</translation>
    </message>
    <message>
        <source>Click to place a station. Esc ends.</source>
        <translation>Clique para posicionar uma estação. Esc encerra.</translation>
    </message>
    <message>
        <source>Click the other end.</source>
        <translation>Clique na outra ponta.</translation>
    </message>
    <message>
        <source>Click one end: a station, a sector, or any place for a new station.</source>
        <translation>Clique em uma ponta: uma estação, um setor ou qualquer local para uma nova estação.</translation>
    </message>
    <message>
        <source>Click a station, or any place for a new one.</source>
        <translation>Clique em uma estação, ou em qualquer local para criar uma.</translation>
    </message>
    <message>
        <source>Click where the new TV or FM station stands.</source>
        <translation>Clique onde fica a nova estação de TV ou FM.</translation>
    </message>
    <message>
        <source>Click where to measure from.</source>
        <translation>Clique no ponto de onde medir.</translation>
    </message>
    <message>
        <source>Choose the Link tool and click two places on the map.</source>
        <translation>Escolha a ferramenta Enlace e clique em dois locais do mapa.</translation>
    </message>
    <message>
        <source>it is not an image</source>
        <translation>não é uma imagem</translation>
    </message>
    <message>
        <source>Level (dBm)</source>
        <translation>Nível (dBm)</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>Copiar a imagem</translation>
    </message>
    <message>
        <source>Save the picture as…</source>
        <translation>Salvar a imagem como…</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>Salvar a imagem</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagem</translation>
    </message>
    <message>
        <source>Altitude and bulge (m)</source>
        <translation>Altitude e curvatura (m)</translation>
    </message>
    <message>
        <source>Ray</source>
        <translation>Raio</translation>
    </message>
    <message>
        <source>First Fresnel zone</source>
        <translation>1ª zona de Fresnel</translation>
    </message>
    <message>
        <source>Ground, k = %1</source>
        <translation>Solo, k = %1</translation>
    </message>
    <message>
        <source>%1 % of F1</source>
        <translation>%1 % de F1</translation>
    </message>
    <message>
        <source>Obstacles and sub-paths</source>
        <translation>Obstáculos e subpercursos</translation>
    </message>
    <message>
        <source>%1: %2 m (%3 m above sea)</source>
        <translation>%1: %2 m (altitude de %3 m)</translation>
    </message>
    <message>
        <source>Cross-polar (dBi)</source>
        <translation>Pol. cruzada (dBi)</translation>
    </message>
    <message>
        <source>Co-polar (dBi)</source>
        <translation>Copolar (dBi)</translation>
    </message>
    <message>
        <source>in its service area</source>
        <translation>na sua área de serviço</translation>
    </message>
    <message>
        <source>and %1 more interfering links</source>
        <translation>e mais %1 enlaces interferentes</translation>
    </message>
    <message>
        <source>indoors</source>
        <translation>interno</translation>
    </message>
    <message>
        <source>Answer key</source>
        <translation>Gabarito</translation>
    </message>
    <message>
        <source>Each sheet has its own numbers. In Visada&apos;s Learn window, a sheet&apos;s number brings up its exercises.</source>
        <translation>Cada folha tem seus próprios números. Na janela Aprender do Visada, o número da folha traz os exercícios dela.</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Folha %1</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Worked solutions of sheet %1</source>
        <translation>Resoluções da folha %1</translation>
    </message>
    <message>
        <source>Radio link design report</source>
        <translation>Relatório de projeto de radioenlace</translation>
    </message>
    <message>
        <source>Links: %1. Passing: %2. Passing with warnings to check: %3. Failing: %4. Not computed: %5.</source>
        <translation>Enlaces: %1. Atendem: %2. Atendem com avisos a verificar: %3. Não atendem: %4. Não calculados: %5.</translation>
    </message>
    <message>
        <source>There are no warnings. Each link&apos;s notes are on its own pages.</source>
        <translation>Não há avisos. As notas de cada enlace estão nas suas próprias páginas.</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Level diagram</source>
        <translation>Diagrama de níveis</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Fórmulas</translation>
    </message>
    <message>
        <source>Distances are in km, heights in m and frequencies in GHz; log is to base 10. Selecting a number in Visada shows its formula with the values put in.</source>
        <translation>As distâncias estão em km, as alturas em m e as frequências em GHz; log é na base 10. Selecionar um número no Visada mostra sua fórmula com os valores substituídos.</translation>
    </message>
    <message>
        <source>Warnings: %1, listed in the PDF</source>
        <translation>Avisos: %1, listados no PDF</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Parâmetros</translation>
    </message>
    <message>
        <source>Coverage map</source>
        <translation>Mapa de cobertura</translation>
    </message>
    <message>
        <source>Path to %1</source>
        <translation>Percurso até %1</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Place and date</source>
        <translation>Local e data</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusão</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Dados de entrada</translation>
    </message>
    <message>
        <source>Worst test point: %1</source>
        <translation>Pior ponto de teste: %1</translation>
    </message>
    <message>
        <source>Accept the proposal</source>
        <translation>Aceitar a proposta</translation>
    </message>
    <message>
        <source>The project has changed since this was worked out. Run it again.</source>
        <translation>O projeto mudou desde este cálculo. Execute-o novamente.</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Nenhum.</translation>
    </message>
    <message>
        <source>The design is like this already.</source>
        <translation>O projeto já está assim.</translation>
    </message>
    <message>
        <source>The curves of ITU-R P.1546</source>
        <translation>As curvas da ITU-R P.1546</translation>
    </message>
    <message>
        <source>Over land, for 50 % of locations, to a receiver at 10 m.</source>
        <translation>Sobre terra, para 50 % dos locais, com o receptor a 10 m.</translation>
    </message>
    <message>
        <source>There the field is %1 dBµV/m</source>
        <translation>Ali o campo é de %1 dBµV/m</translation>
    </message>
    <message>
        <source>Not reached within 1000 km</source>
        <translation>Não alcançado em 1000 km</translation>
    </message>
    <message>
        <source>It is reached at %1 km</source>
        <translation>É alcançado a %1 km</translation>
    </message>
    <message>
        <source>Select a number to see its formula, its values and its Recommendation.</source>
        <translation>Selecione um número para ver sua fórmula, seus valores e sua Recomendação.</translation>
    </message>
    <message>
        <source>Hide or show on the map</source>
        <translation>Ocultar ou mostrar no mapa</translation>
    </message>
    <message>
        <source>Choose the Transmitter tool and click a place on the map.</source>
        <translation>Escolha a ferramenta Transmissor e clique em um local do mapa.</translation>
    </message>
    <message>
        <source>Click a place in the layer to see its path and working.</source>
        <translation>Clique em um local da camada para ver seu percurso e o cálculo.</translation>
    </message>
    <message>
        <source>Clicked path</source>
        <translation>Percurso clicado</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Camadas</translation>
    </message>
    <message>
        <source>Add polygons, such as municipalities, under Land and people.</source>
        <translation>Adicione polígonos, como municípios, em Solo e população.</translation>
    </message>
    <message>
        <source>Layers of best server and of overlap have this table.</source>
        <translation>As camadas de melhor servidor e de sobreposição têm esta tabela.</translation>
    </message>
    <message>
        <source>Inside the contours</source>
        <translation>Dentro dos contornos</translation>
    </message>
    <message>
        <source>See the two layers that this one compares.</source>
        <translation>Veja as duas camadas que esta compara.</translation>
    </message>
    <message>
        <source>The link has no margin, so there is no fading to show.</source>
        <translation>O enlace não tem margem, então não há desvanecimento a mostrar.</translation>
    </message>
    <message>
        <source>Reflection</source>
        <translation>Reflexão</translation>
    </message>
    <message>
        <source>This path has no specular ground reflection to show.</source>
        <translation>Este percurso não tem reflexão especular no solo a mostrar.</translation>
    </message>
    <message>
        <source>Turn on adaptive modulation in the link&apos;s form to see each modulation&apos;s availability and throughput.</source>
        <translation>Ative a modulação adaptativa no formulário do enlace para ver a disponibilidade e a vazão de cada modulação.</translation>
    </message>
    <message>
        <source>No other link of the project reaches this one&apos;s receivers.</source>
        <translation>Nenhum outro enlace do projeto alcança os receptores deste.</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Radiação</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Select a channel plan, or a link whose channel is on one.</source>
        <translation>Selecione uma canalização, ou um enlace cujo canal esteja em uma.</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Visão geral</translation>
    </message>
    <message>
        <source>Draw a link on the map, and its results appear here.</source>
        <translation>Trace um enlace no mapa, e os resultados aparecem aqui.</translation>
    </message>
    <message>
        <source>No link of the project reaches another&apos;s receivers.</source>
        <translation>Nenhum enlace do projeto alcança os receptores de outro.</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Cenário</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>Only the first %1 and the selected link&apos;s are listed; the report has them all.</source>
        <translation>Só são listados os %1 primeiros e os do enlace selecionado; o relatório traz todos.</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problemas (%1)</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>Nenhum problema.</translation>
    </message>
    <message>
        <source>Move obstacle</source>
        <translation>Mover obstáculo</translation>
    </message>
    <message>
        <source>Move antenna</source>
        <translation>Mover antena</translation>
    </message>
    <message>
        <source>%1 km: ground %2 m, clearance %3 m, F1 %4 m</source>
        <translation>%1 km: cota %2 m, folga %3 m, F1 %4 m</translation>
    </message>
    <message>
        <source>Add obstacle</source>
        <translation>Adicionar obstáculo</translation>
    </message>
    <message>
        <source>Add trees here</source>
        <translation>Adicionar árvores aqui</translation>
    </message>
    <message>
        <source>Add a building here</source>
        <translation>Adicionar edificação aqui</translation>
    </message>
    <message>
        <source>Remove this obstacle</source>
        <translation>Remover este obstáculo</translation>
    </message>
    <message>
        <source>Systems and masks</source>
        <translation>Sistemas e máscaras</translation>
    </message>
    <message>
        <source>%1 µs, for transmitters up to %2 km apart</source>
        <translation>%1 µs, para transmissores a até %2 km</translation>
    </message>
    <message>
        <source>longest echo %1 µs</source>
        <translation>maior eco de %1 µs</translation>
    </message>
    <message>
        <source>Choose an event under Events to see its full working.</source>
        <translation>Escolha um evento em Eventos para ver o cálculo completo.</translation>
    </message>
    <message>
        <source>Click a test point, on the map or in its table, to see its profile and working.</source>
        <translation>Clique em um ponto de teste, no mapa ou na tabela, para ver o perfil e o cálculo.</translation>
    </message>
    <message>
        <source>Test point</source>
        <translation>Ponto de teste</translation>
    </message>
    <message>
        <source>Caused</source>
        <translation>Causada</translation>
    </message>
    <message>
        <source>Suffered</source>
        <translation>Sofrida</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Delays</source>
        <translation>Atrasos</translation>
    </message>
    <message>
        <source>Any event</source>
        <translation>Qualquer evento</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Não há.</translation>
    </message>
    <message>
        <source>&amp;Import the basic plan…</source>
        <translation>&amp;Importar o plano básico…</translation>
    </message>
    <message>
        <source>Rank the &amp;channels…</source>
        <translation>Classificar os &amp;canais…</translation>
    </message>
    <message>
        <source>ERP &amp;limits by azimuth…</source>
        <translation>&amp;Limitações de ERP por azimute…</translation>
    </message>
    <message>
        <source>Choose the &amp;antenna and power…</source>
        <translation>Escolher a &amp;antena e a potência…</translation>
    </message>
    <message>
        <source>Map the interference suffered</source>
        <translation>Mapear a interferência sofrida</translation>
    </message>
    <message>
        <source>Map the interference caused</source>
        <translation>Mapear a interferência causada</translation>
    </message>
    <message>
        <source>&amp;Join the selected stations in a network</source>
        <translation>&amp;Juntar as estações selecionadas em uma rede</translation>
    </message>
    <message>
        <source>Map the network</source>
        <translation>Mapear a rede</translation>
    </message>
    <message>
        <source>Best &amp;delays and powers…</source>
        <translation>Melhores atrasos e &amp;potências…</translation>
    </message>
    <message>
        <source>&amp;Regroup by microregion…</source>
        <translation>&amp;Reagrupar por microrregião…</translation>
    </message>
    <message>
        <source>Add a layer</source>
        <translation>Adicionar camada</translation>
    </message>
    <message>
        <source>Import the basic plan</source>
        <translation>Importar o plano básico</translation>
    </message>
    <message>
        <source>Compare with another model</source>
        <translation>Comparar com outro modelo</translation>
    </message>
    <message>
        <source>Compute again</source>
        <translation>Calcular de novo</translation>
    </message>
    <message>
        <source>Add land cover</source>
        <translation>Adicionar uso do solo</translation>
    </message>
    <message>
        <source>Add regions or population</source>
        <translation>Adicionar regiões ou população</translation>
    </message>
    <message>
        <source>Export the layer</source>
        <translation>Exportar a camada</translation>
    </message>
    <message>
        <source>PDF map sheet</source>
        <translation>Folha de mapa em PDF</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagem PNG</translation>
    </message>
    <message>
        <source>The layer has no contour lines. Add their levels first.</source>
        <translation>A camada não tem contornos. Adicione antes os seus níveis.</translation>
    </message>
    <message>
        <source>Cheapest antenna &amp;heights…</source>
        <translation>&amp;Alturas de antena de menor custo…</translation>
    </message>
    <message>
        <source>Smallest &amp;antennas and power…</source>
        <translation>&amp;Menores antenas e potência…</translation>
    </message>
    <message>
        <source>Sites for an active &amp;repeater…</source>
        <translation>Locais para &amp;repetidor ativo…</translation>
    </message>
    <message>
        <source>Sites for a &amp;passive repeater…</source>
        <translation>Locais para repetidor &amp;passivo…</translation>
    </message>
    <message>
        <source>&amp;Quietest channel for this link…</source>
        <translation>Canal mais &amp;limpo para este enlace…</translation>
    </message>
    <message>
        <source>&amp;Channels and polarisations for all links…</source>
        <translation>&amp;Canais e polarizações de todos os enlaces…</translation>
    </message>
    <message>
        <source>Move the station to the highest &amp;ground nearby…</source>
        <translation>Mover a &amp;estação para o ponto mais alto próximo…</translation>
    </message>
    <message>
        <source>Compare across &amp;bands and values of k…</source>
        <translation>Comparar &amp;faixas e valores de k…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Refazer</translation>
    </message>
    <message>
        <source>Add from the &amp;catalogue…</source>
        <translation>Adicionar do &amp;catálogo…</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>The band of new links</source>
        <translation>A faixa dos novos enlaces</translation>
    </message>
    <message>
        <source>Band by distance</source>
        <translation>Faixa pela distância</translation>
    </message>
    <message>
        <source>Link these two stations</source>
        <translation>Ligar estas duas estações</translation>
    </message>
    <message>
        <source>Add a sector here</source>
        <translation>Adicionar setor aqui</translation>
    </message>
    <message>
        <source>Add a transmitter here</source>
        <translation>Adicionar um transmissor aqui</translation>
    </message>
    <message>
        <source>Join these stations in a network</source>
        <translation>Juntar estas estações em uma rede</translation>
    </message>
    <message>
        <source>Join these links in a route</source>
        <translation>Unir estes enlaces em uma rota</translation>
    </message>
    <message>
        <source>Designing the link…</source>
        <translation>Projetando o enlace…</translation>
    </message>
    <message>
        <source>Items built on it went too: %1.</source>
        <translation>Itens dependentes também excluídos: %1.</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>I&amp;mportar</translation>
    </message>
    <message>
        <source>&amp;Sites, links or ANATEL&apos;s licences…</source>
        <translation>&amp;Estações, enlaces ou licenças da ANATEL…</translation>
    </message>
    <message>
        <source>An &amp;antenna pattern…</source>
        <translation>Um diagrama de &amp;antena…</translation>
    </message>
    <message>
        <source>An antenna pattern from the &amp;clipboard…</source>
        <translation>Um diagrama da área de &amp;transferência…</translation>
    </message>
    <message>
        <source>A &amp;drive test…</source>
        <translation>Um &amp;drive test…</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xportar</translation>
    </message>
    <message>
        <source>&amp;Sites, links and their results…</source>
        <translation>&amp;Estações, enlaces e seus resultados…</translation>
    </message>
    <message>
        <source>This study&apos;s &amp;results…</source>
        <translation>Os &amp;resultados deste estudo…</translation>
    </message>
    <message>
        <source>The selected antenna as &amp;MSI…</source>
        <translation>A antena selecionada como &amp;MSI…</translation>
    </message>
    <message>
        <source>Export the results…</source>
        <translation>Exportar os resultados…</translation>
    </message>
    <message>
        <source>Make a calibrated layer…</source>
        <translation>Criar uma camada calibrada…</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Área de transferência</translation>
    </message>
    <message>
        <source>Tables and GIS files</source>
        <translation>Tabelas e arquivos de SIG</translation>
    </message>
    <message>
        <source>Sites: %1. Links: %2. Rows left out: %3.</source>
        <translation>Estações: %1. Enlaces: %2. Linhas deixadas de fora: %3.</translation>
    </message>
    <message>
        <source>Readings imported: %1. Check the receiver&apos;s height and gain.</source>
        <translation>Leituras importadas: %1. Confira a altura e o ganho do receptor.</translation>
    </message>
    <message>
        <source>Export sites, links and results</source>
        <translation>Exportar estações, enlaces e resultados</translation>
    </message>
    <message>
        <source>Workbook</source>
        <translation>Planilha</translation>
    </message>
    <message>
        <source>Sites only</source>
        <translation>Só as estações</translation>
    </message>
    <message>
        <source>Links with their results</source>
        <translation>Enlaces com seus resultados</translation>
    </message>
    <message>
        <source>Export the results</source>
        <translation>Exportar os resultados</translation>
    </message>
    <message>
        <source>Export the pattern</source>
        <translation>Exportar o diagrama</translation>
    </message>
    <message>
        <source>Export the report as &amp;PDF…</source>
        <translation>Exportar o relatório em &amp;PDF…</translation>
    </message>
    <message>
        <source>Export it with the selected links only…</source>
        <translation>Exportá-lo só com os enlaces selecionados…</translation>
    </message>
    <message>
        <source>&amp;Forms and site documents…</source>
        <translation>&amp;Formulários e documentos de campo…</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>Forms</source>
        <translation>Formulários</translation>
    </message>
    <message>
        <source>Import a profile from CSV…</source>
        <translation>Importar perfil de CSV…</translation>
    </message>
    <message>
        <source>Export the profile as CSV…</source>
        <translation>Exportar o perfil em CSV…</translation>
    </message>
    <message>
        <source>Edit the profile&apos;s points…</source>
        <translation>Editar os pontos do perfil…</translation>
    </message>
    <message>
        <source>Go back to the terrain&apos;s profile</source>
        <translation>Voltar ao perfil do relevo</translation>
    </message>
    <message>
        <source>Export this study as PDF…</source>
        <translation>Exportar este estudo em PDF…</translation>
    </message>
    <message>
        <source>The &amp;link&apos;s profile</source>
        <translation>Perfi&amp;l do enlace</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>Exportar o relatório</translation>
    </message>
    <message>
        <source>Import a profile</source>
        <translation>Importar um perfil</translation>
    </message>
    <message>
        <source>Export the profile</source>
        <translation>Exportar o perfil</translation>
    </message>
    <message>
        <source>Copy the terrain&apos;s profile</source>
        <translation>Copiar o perfil do relevo</translation>
    </message>
    <message>
        <source>A network in Curitiba</source>
        <translation>Uma rede em Curitiba</translation>
    </message>
    <message>
        <source>Microwave links in three bands, with channels, interference and ANATEL-style forms.</source>
        <translation>Enlaces de micro-ondas em três faixas, com canais, interferência e formulários no estilo da ANATEL.</translation>
    </message>
    <message>
        <source>Links around Campinas</source>
        <translation>Enlaces em torno de Campinas</translation>
    </message>
    <message>
        <source>Clear and blocked paths, antenna heights and a search for repeaters.</source>
        <translation>Percursos com e sem visada, alturas de antena e busca de repetidores.</translation>
    </message>
    <message>
        <source>Coverage maps</source>
        <translation>Mapas de cobertura</translation>
    </message>
    <message>
        <source>Transmitters that you can drag, with field strength and interference.</source>
        <translation>Transmissores que você pode arrastar, com intensidade de campo e interferência.</translation>
    </message>
    <message>
        <source>A TV channel&apos;s viability</source>
        <translation>Viabilidade de um canal de TV</translation>
    </message>
    <message>
        <source>Contours, test points and a verdict among twelve stations.</source>
        <translation>Contornos, pontos de teste e um parecer entre doze emissoras.</translation>
    </message>
    <message>
        <source>ISDB-T guards and delays, and regrouping a region&apos;s channels.</source>
        <translation>Guardas e atrasos do ISDB-T, e o reagrupamento dos canais de uma região.</translation>
    </message>
    <message>
        <source>LTE beside digital TV</source>
        <translation>LTE ao lado da TV digital</translation>
    </message>
    <message>
        <source>Monte Carlo coexistence, with and without spectrum sensing.</source>
        <translation>Coexistência por Monte Carlo, com e sem sensoriamento do espectro.</translation>
    </message>
    <message>
        <source>One system of each class, measured and compared.</source>
        <translation>Um sistema de cada classe, medido e comparado.</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>&amp;Novo projeto</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Abrir um projeto</translation>
    </message>
    <message>
        <source>Visada projects</source>
        <translation>Projetos do Visada</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;recente</translation>
    </message>
    <message>
        <source>Open an &amp;example</source>
        <translation>Abrir &amp;exemplo</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Salvar o projeto</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>Salvar as alterações em &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>Visada stopped with unsaved work on &quot;%1&quot;, last kept at %2.</source>
        <translation>O Visada foi encerrado com trabalho não salvo em &quot;%1&quot; (última cópia: %2).</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Save all as PDF and XLSX…</source>
        <translation>Salvar tudo em PDF e XLSX…</translation>
    </message>
    <message>
        <source>Forms and site documents</source>
        <translation>Formulários e documentos de campo</translation>
    </message>
    <message>
        <source>Missing fields: click one to fill it in</source>
        <translation>Campos em falta: clique em um para preenchê-lo</translation>
    </message>
    <message>
        <source>Nothing is missing.</source>
        <translation>Não falta nada.</translation>
    </message>
    <message>
        <source>Folder for the forms</source>
        <translation>Pasta para os formulários</translation>
    </message>
    <message>
        <source>Writing the PDF…</source>
        <translation>Gravando o PDF…</translation>
    </message>
    <message>
        <source>Explain this &amp;field</source>
        <translation>Explicar este &amp;campo</translation>
    </message>
    <message>
        <source>&amp;Welcome page</source>
        <translation>Página &amp;inicial</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Aprender</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossário</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;Point at a field to explain</source>
        <translation>A&amp;pontar um campo para explicar</translation>
    </message>
    <message>
        <source>&amp;About Visada</source>
        <translation>&amp;Sobre o Visada</translation>
    </message>
    <message>
        <source>Visada %1, a workstation for radio planning.
Free software under the GNU GPL, version 3, with no warranty.</source>
        <translation>Visada %1, uma estação de trabalho para planejamento de rádio.
Software livre sob a GNU GPL, versão 3, sem garantia.</translation>
    </message>
    <message>
        <source>Add a station here</source>
        <translation>Adicionar estação aqui</translation>
    </message>
    <message>
        <source>Add a TV or FM station here</source>
        <translation>Adicionar uma estação de TV ou FM aqui</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sa&amp;ir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Terrain</source>
        <translation>&amp;Relevo</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>&amp;Projetar</translation>
    </message>
    <message>
        <source>&amp;Coverage</source>
        <translation>&amp;Cobertura</translation>
    </message>
    <message>
        <source>&amp;Broadcast</source>
        <translation>Radio&amp;difusão</translation>
    </message>
    <message>
        <source>&amp;Spectrum</source>
        <translation>E&amp;spectro</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Ferramentas</translation>
    </message>
    <message>
        <source>Automatic design</source>
        <translation>Projeto automático</translation>
    </message>
    <message>
        <source>ground %1 m</source>
        <translation>cota %1 m</translation>
    </message>
    <message>
        <source>New &amp;coexistence scenario</source>
        <translation>Novo cenário de &amp;coexistência</translation>
    </message>
    <message>
        <source>Add an &amp;interfering link</source>
        <translation>Adicionar um enlace &amp;interferente</translation>
    </message>
    <message>
        <source>Export the &amp;events as CSV…</source>
        <translation>Exportar os &amp;eventos em CSV…</translation>
    </message>
    <message>
        <source>Efficiency of the &amp;selection</source>
        <translation>Eficiência da &amp;seleção</translation>
    </message>
    <message>
        <source>Efficiency of a &amp;generic system</source>
        <translation>Eficiência de um sistema &amp;genérico</translation>
    </message>
    <message>
        <source>Com&amp;pare the efficiencies</source>
        <translation>Com&amp;parar as eficiências</translation>
    </message>
    <message>
        <source>Export the events</source>
        <translation>Exportar os eventos</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Add a &amp;folder of tiles…</source>
        <translation>Adicionar &amp;pasta de quadrículas…</translation>
    </message>
    <message>
        <source>Folder of terrain tiles</source>
        <translation>Pasta de quadrículas de relevo</translation>
    </message>
    <message>
        <source>Add a &amp;raster or archive…</source>
        <translation>Adicionar &amp;raster ou arquivo compactado…</translation>
    </message>
    <message>
        <source>Terrain file</source>
        <translation>Arquivo de relevo</translation>
    </message>
    <message>
        <source>&amp;Download…</source>
        <translation>&amp;Baixar…</translation>
    </message>
    <message>
        <source>&amp;Sources and sea tiles</source>
        <translation>&amp;Fontes e quadrículas de mar</translation>
    </message>
    <message>
        <source>Read the files &amp;again</source>
        <translation>Reler os &amp;arquivos</translation>
    </message>
    <message>
        <source>Add terrain…</source>
        <translation>Adicionar relevo…</translation>
    </message>
    <message>
        <source>Download…</source>
        <translation>Baixar…</translation>
    </message>
    <message>
        <source>These hills are illustrative terrain, not the real ground.</source>
        <translation>Estes morros são relevo ilustrativo, não o solo real.</translation>
    </message>
    <message>
        <source>Download terrain</source>
        <translation>Baixar relevo</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Baixar</translation>
    </message>
    <message>
        <source>Tiles of 1°, named by their south-west corners, go into a cache that all projects share. Those listed cover the stations and links, or else the middle of the map. The address may be that of a mirror.</source>
        <translation>As quadrículas de 1°, designadas pelo canto sudoeste, vão para um cache comum a todos os projetos. As listadas cobrem as estações e os enlaces ou, na falta deles, o centro do mapa. O endereço pode ser o de um espelho.</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Endereço web</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Quadrículas</translation>
    </message>
    <message>
        <source>Downloading terrain…</source>
        <translation>Baixando o relevo…</translation>
    </message>
    <message>
        <source>Tiles downloaded: %1.</source>
        <translation>Quadrículas baixadas: %1.</translation>
    </message>
    <message>
        <source>&amp;Fit the map to the stations</source>
        <translation>&amp;Ajustar o mapa às estações</translation>
    </message>
    <message>
        <source>&amp;Go to a place…</source>
        <translation>Ir para um lo&amp;cal…</translation>
    </message>
    <message>
        <source>&amp;Next panel</source>
        <translation>Pró&amp;ximo painel</translation>
    </message>
    <message>
        <source>Worst &amp;interferers on the map</source>
        <translation>&amp;Piores interferentes no mapa</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Selecionar</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medir</translation>
    </message>
    <message>
        <source>Latitude; longitude, such as -22.9; -47.06</source>
        <translation>Latitude; longitude, como -22,9; -47,06</translation>
    </message>
    <message>
        <source>&amp;Web map (uses the internet)</source>
        <translation>Mapa da &amp;web (usa a internet)</translation>
    </message>
    <message>
        <source>Web map server…</source>
        <translation>Servidor do mapa da web…</translation>
    </message>
    <message>
        <source>Use {z}, {x} and {y} for the tile. Only tiles in view are fetched, and none goes into a report.</source>
        <translation>Use {z}, {x} e {y} para o bloco. Só os blocos visíveis são baixados, e nenhum entra em relatório.</translation>
    </message>
    <message>
        <source>Attribution</source>
        <translation>Créditos</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Do sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Escuro</translation>
    </message>
    <message>
        <source>Plan microwave links and TV or FM stations over real terrain, and ask any number for its formula.</source>
        <translation>Planeje enlaces de micro-ondas e emissoras de TV ou FM sobre o terreno real, e peça a fórmula de qualquer número.</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Começar</translation>
    </message>
    <message>
        <source>A new project</source>
        <translation>Um novo projeto</translation>
    </message>
    <message>
        <source>Draw a link with two clicks on the map.</source>
        <translation>Trace um enlace com dois cliques no mapa.</translation>
    </message>
    <message>
        <source>From a spreadsheet, KML, a GIS or ANATEL.</source>
        <translation>De planilha, KML, SIG ou da ANATEL.</translation>
    </message>
    <message>
        <source>Short lessons with live controls and exercises.</source>
        <translation>Lições curtas, com controles e exercícios.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recentes</translation>
    </message>
    <message>
        <source>Projects that you open or save appear here.</source>
        <translation>Os projetos que você abrir ou salvar aparecem aqui.</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemplos</translation>
    </message>
    <message>
        <source>The examples open on made-up terrain, marked as such, until you add or download real terrain.</source>
        <translation>Os exemplos abrem sobre terreno fictício, assim marcado, até você adicionar ou baixar o terreno real.</translation>
    </message>
</context>
</TS>
