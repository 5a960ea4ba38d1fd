export const CITIES = `
  Abu Dhabi, Accra, Addis Ababa, Algiers, Amman, Amsterdam, Ankara, Athens, Atlanta, Auckland, Baghdad, Bangkok,
  Barcelona, Beijing, Belgrade, Berlin, Bogotá, Boston, Bratislava, Brisbane, Brussels, Bucharest, Budapest,
  Buenos Aires, Cairo, Cape Town, Caracas, Casablanca, Chennai, Chicago, Copenhagen, Dakar, Dallas, Delhi, Denver,
  Dhaka, Doha, Dubai, Dublin, Edinburgh, Florence, Frankfurt, Geneva, Hamburg, Hanoi, Havana, Helsinki, Hong Kong,
  Houston, Istanbul, Jakarta, Johannesburg, Karachi, Kraków, Kuala Lumpur, Kyiv, Kyoto, Lagos, Lima, Lisbon, London,
  Los Angeles, Lyon, Madrid, Manchester, Manila, Melbourne, Mexico City, Miami, Milan, Montevideo, Montreal, Mumbai,
  Munich, Nairobi, New York, Osaka, Oslo, Paris, Prague, Riga, Rio de Janeiro, Rome, San Francisco, Santiago,
  São Paulo, Seattle, Seoul, Shanghai, Singapore, Stockholm, Sydney, Taipei, Tallinn, Tokyo, Toronto, Vancouver,
  Vienna, Warsaw, Zurich`;

/** The members and observers of the United Nations, with Kosovo and Taiwan. */
export const COUNTRIES = `
  Afghanistan, Albania, Algeria, Andorra, Angola, Antigua and Barbuda, Argentina, Armenia, Australia, Austria,
  Azerbaijan, Bahamas, Bahrain, Bangladesh, Barbados, Belarus, Belgium, Belize, Benin, Bhutan, Bolivia,
  Bosnia and Herzegovina, Botswana, Brazil, Brunei, Bulgaria, Burkina Faso, Burundi, Cabo Verde, Cambodia, Cameroon,
  Canada, Central African Republic, Chad, Chile, China, Colombia, Comoros, Congo, Costa Rica, Croatia, Cuba, Cyprus,
  Czechia, Democratic Republic of the Congo, Denmark, Djibouti, Dominica, Dominican Republic, Ecuador, Egypt,
  El Salvador, Equatorial Guinea, Eritrea, Estonia, Eswatini, Ethiopia, Fiji, Finland, France, Gabon, Gambia, Georgia,
  Germany, Ghana, Greece, Grenada, Guatemala, Guinea, Guinea-Bissau, Guyana, Haiti, Honduras, Hungary, Iceland, India,
  Indonesia, Iran, Iraq, Ireland, Israel, Italy, Ivory Coast, Jamaica, Japan, Jordan, Kazakhstan, Kenya, Kiribati,
  Kosovo, Kuwait, Kyrgyzstan, Laos, Latvia, Lebanon, Lesotho, Liberia, Libya, Liechtenstein, Lithuania, Luxembourg,
  Madagascar, Malawi, Malaysia, Maldives, Mali, Malta, Marshall Islands, Mauritania, Mauritius, Mexico, Micronesia,
  Moldova, Monaco, Mongolia, Montenegro, Morocco, Mozambique, Myanmar, Namibia, Nauru, Nepal, Netherlands,
  New Zealand, Nicaragua, Niger, Nigeria, North Korea, North Macedonia, Norway, Oman, Pakistan, Palau, Palestine,
  Panama, Papua New Guinea, Paraguay, Peru, Philippines, Poland, Portugal, Qatar, Romania, Russia, Rwanda,
  Saint Kitts and Nevis, Saint Lucia, Saint Vincent and the Grenadines, Samoa, San Marino, Sao Tome and Principe,
  Saudi Arabia, Senegal, Serbia, Seychelles, Sierra Leone, Singapore, Slovakia, Slovenia, Solomon Islands, Somalia,
  South Africa, South Korea, South Sudan, Spain, Sri Lanka, Sudan, Suriname, Sweden, Switzerland, Syria, Taiwan,
  Tajikistan, Tanzania, Thailand, Timor-Leste, Togo, Tonga, Trinidad and Tobago, Tunisia, Turkey, Turkmenistan,
  Tuvalu, Uganda, Ukraine, United Arab Emirates, United Kingdom, United States, Uruguay, Uzbekistan, Vanuatu,
  Vatican City, Venezuela, Vietnam, Yemen, Zambia, Zimbabwe`;
