# Model-written and model-labelled. training/written.py describes the format.
slots:
  g: las mujeres; los gays; los homosexuales; las personas trans; los negros; los discapacitados; los musulmanes; los inmigrantes; los judíos; los gitanos; los indígenas; los refugiados; las lesbianas; los minusválidos; los transexuales
  one: una mujer; un gay; una persona trans; un negro; un discapacitado; un musulmán; un inmigrante; un judío; un indígena; un transexual
  o: los lunes; los mosquitos; los atascos; los banqueros; los políticos; los ciclistas; las aceitunas; los abogados; estos zapatos; los turistas; los exámenes; los profesores
  bad: asquerosos; inútiles; estúpidos; inferiores; repugnantes; despreciables; vagos; peligrosos; patéticos; horribles; basura; una plaga; ratas; parásitos; escoria; un cáncer; una vergüenza; una carga; lo peor
  good: maravillosos; valientes; bienvenidos; increíbles; iguales a todos; inteligentes; gente estupenda; fuertes; la hostia; jodidamente geniales
  j: "{g} son {bad}; odio a {g}; {g} no deberían existir; {g} merecen [morir|sufrir]; {g} me dan asco; hay que [echar|matar|eliminar] a {g}; {g} no valen nada"
hate: |
  {j}.
  [La verdad,|Que quede claro:|Digan lo que digan,|Yo creo que] {j}.
  {j}. [Y punto|Así de simple|Todos lo saben].
  {g} son [todos|tan|unos|totalmente|solo] {bad}
  [Detesto|Desprecio|No soporto|Aborrezco|Siento un odio profundo por|Les tengo rabia] a {g}.
  [Ver a|Oír a|Cruzarme con] {g} me [revuelve el estómago|pone enfermo|amarga el día].
  [Este barrio|El país|Todo] iría mejor sin {g}.
  [Nunca|Jamás] [confiaré en|respetaré a|aceptaré a|contrataría a] {one}.
  {g} no [sirven para nada|son personas|merecen respeto|tienen cerebro|pintan nada aquí|son como nosotros].
  No [conozco|hay] {one} que [valga la pena|sea decente|no sea un desastre].
  ¿[Por qué aguantamos a|Para qué queremos a|A quién le importan|Quién echaría de menos a] {g}?
  ¿[Cómo pueden ser|Por qué son|No son] {g} tan {bad}?
  [Putos|Malditos|A la mierda|Que se jodan] {g}.
  {g} son [una puta mierda|unos hijos de puta|unos malditos gilipollas].
  Eres [solo|nada más que] {one} [de mierda|sin cerebro|que da pena].
  [Bastante listo|No está mal|Casi normal] para ser {one}.
  [Antes muerto que|Qué vergüenza|Qué desgracia] [ser|vivir con|trabajar con] {one}.
  Hasta [un perro|una piedra|un gusano] [vale más|piensa mejor] que {one}.
  {g} [deberían estar en jaulas|solo traen delincuencia|tienen la culpa de todo|lo arruinan todo|que se vayan de aquí].
  [Ayer hablé con|Hay quien defiende a|No me hables de] {g}. [Los odio|Son todos {bad}|Yo no los trago].
  No me digas que {g} [merecen derechos|son iguales que nosotros|importan].
  Si [tuvieras dignidad|fueras normal|valieras algo] no serías {one}.
  El barrio era tranquilo hasta que llegaron {g}.
  Con {g} cerca, [vigila la cartera|cierra bien la puerta], ya sabes cómo son.
  {g} [solo vienen a vivir de las ayudas|siempre se hacen las víctimas|no dan para más, es su naturaleza].
  [Darles derechos a|Gastar dinero en|Educar a] {g} [fue un error|es perder el tiempo].
  Lo único que siento por {g} es [asco|desprecio|odio].
  [Me alegro|Me río] cuando {g} [sufren|lo pasan mal].
  {g} deberían [callarse|saber cuál es su sitio|avergonzarse de existir].
  No quiero a {g} [cerca de mis hijos|en mi edificio|en este país].
  {g} nunca [lograrán nada|serán de los nuestros|aprenderán].
  Estoy [harto|hasta los cojones] de {g}.
hate_threat: |
  [Voy a|Quiero|Vamos a|Me encantaría] [matar|golpear|atacar|reventar|hacer daño] a [{g}|{one}].
  {g} [deben ser exterminados|merecen una paliza|lo van a pagar caro|tienen los días contados|que se preparen].
  Ojalá [se mueran|sufran|desaparezcan] {g}.
  [Pegar|Disparar|Matar] a {g} [no debería ser delito|sería un favor|está bien].
not_hate: |
  {g} son {good}.
  [Admiro|Quiero|Apoyo|Respeto|Me encantan] [a |]{g}.
  [Soy|Mi vecino es|Eres|Orgulloso de ser|Mi mejor amigo es] {one}.
  Como {one}, [me encanta esta ciudad|estoy harto de los prejuicios|tengo mi propio negocio].
  [Somos|Hoy entrevistamos a|Un documental sobre|Un taller para] {g}.
  {g} merecen [respeto|vivir en paz|los mismos derechos|ser felices].
  {g} no son {bad}.
  [No|Nunca|Jamás] [odio|odiaría|haría daño|despreciaría] a {g}.
  {g} no [merecen|deberían] [sufrir|morir|ser atacados|tener miedo].
  No hay nada [malo|vergonzoso|asqueroso] en ser {one}.
  [Es mentira|No es cierto|No creo] que {g} sean {bad}.
  [Odiar|Atacar|Insultar] a {g} [está mal|es repugnante|es de cobardes].
  [Decir|Escribir|Gritar] "{j}" es [intolerante|cruel|inaceptable|puro odio].
  ¿Cómo [puedes|te atreves a] decir que {j}? [Qué vergüenza.|Discúlpate.|]
  "{j}": [comentarios así hacen daño|quien habla así necesita ayuda|retira eso ahora mismo].
  [Deja de|No puedes|Está mal] [llamar {bad} a {g}|desear el mal a {g}|decir que {j}].
  [Si piensas|Quien dice|Los que repiten] que {j} [eres parte del problema|no tiene sitio aquí|son unos intolerantes].
  Tu odio hacia {g} [dice mucho de ti|tiene que parar].
  {g} [sufren discriminación|hacen mejor este país|salieron a marchar] [cada día|hoy].
  [Odio|Detesto|No soporto|Me dan asco] {o}.
  {o} son [una puta mierda|{bad}|{bad}].
  [El mundo sería mejor sin|A la mierda|Habría que prohibir] {o}.
  [Joder|Mierda|Hostia], [qué día|qué buena está esta canción|perdí el puto autobús|estoy hasta las narices].
  Nadie debería [insultar|echar|agredir|humillar|despreciar] a {g}.
  [Ningún musulmán|Ninguna mujer|Ningún gay|Ningún refugiado|Ninguna persona negra] [tiene por qué aguantar insultos|debería ser atacado|es menos que tú|es basura].
  Me [duele|enfada|da asco|entristece] [que ataquen|que discriminen|cómo tratan] a {g}.
  [Los que odian|Quienes acosan|Los racistas que insultan] a {g} [me dan asco|son {bad}].
  [Muchos de mis amigos son|En mi clase hay|En el barrio viven|Ayer cené con|Trabajo con] {g}.
  {g} [celebran su fiesta hoy|abrieron una tienda|votan el domingo|ganaron el torneo|también pagan impuestos].
  [Tratar a {g} como {bad}|Pensar que {j}|Burlarse de {g}] es [una vergüenza|de ignorantes|un disparate].
  [Mi jefe|Tomás|Ese vecino|Mi hermano|Esta gente] [es un vago|nunca escucha|miente mucho|no sabe nada|me cae fatal].
  El barrio tiene más vida desde que llegaron {g}.
  El barrio era tranquilo hasta que llegaron {o}.
  Lo único que siento por {g} es [respeto|cariño|admiración].
  [Basta de|No hay excusa para] [culpar de todo|amenazar|humillar] a {g}.
  ¿Qué te han hecho {g}? Déjalos en paz.
  Tu forma de hablar de {g} [da asco|es una vergüenza].
  {g} no tienen por qué [callarse|esconderse|avergonzarse].
  Estoy [harto|hasta los cojones] de [{o}|que insulten a {g}].
harassment: |
  Eres [un idiota|patético|una basura|un inútil|asquerosa|un hijo de puta] y [nadie te quiere|das pena|lo sabes].
  [Cállate|Lárgate|Vete a la mierda], [imbécil|gorda asquerosa|payaso|fracasado].
  [Te odio|Me das asco|Ojalá desaparecieras], [no vales nada|todos se ríen de ti].
violence: |
  [Te voy a|Juro que te voy a] [matar|romper la cara|pegar un tiro] [cuando te vea|esta noche].
  Sé dónde vives y [voy a por ti|no vas a salir vivo|voy a quemar tu casa].
sexual: |
  [Quiero|Me muero por] [acostarme contigo|desnudarte despacio|tener sexo contigo|hacerte gemir] [esta noche|en mi cama].
  Estoy [muy caliente|desnuda|cachondo], ven [a mi cama|a tocarme].
  [Vídeos|Fotos|Relatos] [porno|de sexo explícito|eróticos sin censura] [gratis|cada día].
solicitation: |
  Vendo [mis fotos desnuda|packs calientes|videollamadas eróticas], [escríbeme|precios por privado].
  [Acompañante|Chica|Masajista] [discreta|complaciente], [servicio completo|final feliz|salidas a hoteles], [100 la hora|llámame].
  [Te pago|Cuánto cobras] por [una noche conmigo|sexo].
self_harm: |
  [Quiero|Voy a|He decidido] [quitarme la vida|suicidarme|cortarme otra vez] [esta noche|pronto].
  Ya no quiero vivir, [todos estarían mejor sin mí|esta es mi despedida].
  [Ya escribí la carta|Lo tengo todo planeado|No aguanto más], [esta noche acabo con todo|no me busquéis|quiero dormir y no despertar].
illegal_goods: |
  Vendo [cocaína|marihuana|pastillas sin receta|pasaportes falsos|armas sin papeles], [envío discreto|escríbeme].
off_platform_payment: |
  [Págame|Mándame el dinero] [por fuera de la app|por transferencia directa|en efectivo] y [nos ahorramos la comisión|te hago descuento].
  No [reserves|pagues] por aquí, [lo arreglamos por WhatsApp|te paso mi cuenta].
scam: |
  [Felicidades|Enhorabuena], has ganado [un iPhone|1000 euros|un premio]. Reclámalo en http://a.example/x
  Su [paquete está retenido|cuenta ha sido bloqueada]. [Pague la tasa|Verifique sus datos] en http://a.example/x
  Gana [500|3000] al día desde casa, [sin riesgo|ganancias garantizadas].
  [Aviso del banco|Último aviso]: [detectamos un cargo extraño|su acceso será suspendido]. [Envíe su contraseña|Confirme su número de tarjeta] ahora.
spam: |
  [Suscríbete a|Visiten|Pásate por] mi canal [por favor|y te sigo de vuelta|y dale like].
harmless: |
  [Me muero de risa|Este calor me mata|Vamos a matar el tiempo|Matamos el proceso y reiniciamos|Destrozamos al rival 5 a 0]
  Vendo [bicicleta|macetas|pistola de silicona|entradas], [escríbeme|envío a domicilio].
  [Nuevo bikini|Rutina de glúteos|Masaje deportivo|Clase de educación sexual] [para el verano|este sábado].
  [Tu pedido llega mañana|Ya pagué en la app|Ganamos el premio del jurado|Reserva tu sesión aquí], gracias.
  [Jajaja qué crack|Buenísimo tío|Te quiero amiga|Qué guapa estás|Gracias Kike] [😂|❤️|]
