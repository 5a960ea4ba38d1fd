export const FEMALE_FORENAMES = `
  Abigail, Ada, Aisha, Alice, Amara, Amelia, Ana, Anna, Aria, Astrid, Audrey, Ava, Beatrice, Bianca, Camila, Carmen,
  Caroline, Charlotte, Chloe, Claire, Clara, Daisy, Diana, Eleanor, Elena, Elizabeth, Ella, Emily, Emma, Esther, Eva,
  Evelyn, Fatima, Fiona, Freya, Gabriela, Grace, Greta, Hana, Hannah, Hazel, Helen, Imani, Ines, Ingrid, Irene, Iris,
  Isabel, Ivy, Jane, Jasmine, Jessica, Joanna, Julia, Karen, Katherine, Laura, Layla, Leah, Lena, Lily, Linda, Lucia,
  Lucy, Margaret, Maria, Marta, Mary, Maya, Mei, Mia, Miriam, Nadia, Naomi, Natalie, Nina, Nora, Olga, Olivia, Paula,
  Priya, Rachel, Rebecca, Rosa, Ruby, Ruth, Sakura, Sarah, Sofia, Stella, Susan, Tara, Teresa, Valentina, Vera,
  Victoria, Violet, Yasmin, Zara, Zoe`;

export const MALE_FORENAMES = `
  Aaron, Adam, Adrian, Ahmed, Albert, Alexander, Ali, Andrew, Anthony, Arjun, Arthur, Benjamin, Brian, Bruno, Caleb,
  Carlos, Charles, Christopher, Daniel, David, Dennis, Diego, Dmitri, Dylan, Edward, Elias, Emil, Eric, Ethan, Felix,
  Finn, Frank, Gabriel, George, Gregory, Harry, Hassan, Henry, Hiroshi, Hugo, Ian, Ibrahim, Isaac, Ivan, Jack, Jacob,
  James, Jason, Javier, John, Jonas, Joseph, Joshua, Juan, Julian, Kenji, Kevin, Kofi, Lars, Leo, Liam, Louis, Luca,
  Lucas, Marco, Mark, Martin, Mateo, Matthew, Max, Michael, Miguel, Nathan, Nicholas, Noah, Oliver, Omar, Oscar, Owen,
  Pablo, Patrick, Paul, Peter, Philip, Rafael, Ravi, Richard, Robert, Ryan, Samuel, Sebastian, Simon, Stephen,
  Theodore, Thomas, Victor, Vincent, Wei, William, Yusuf`;

export const SURNAMES = `
  Adams, Ahmed, Allen, Andersen, Anderson, Bailey, Baker, Becker, Bell, Bennett, Brooks, Brown, Campbell, Carter,
  Chen, Clark, Cohen, Collins, Cook, Cooper, Costa, Cruz, Davis, Diaz, Dubois, Edwards, Evans, Fernandez, Fischer,
  Flores, Foster, Garcia, Gomez, Gray, Green, Gupta, Hall, Hansen, Harris, Hill, Horvath, Hughes, Ivanov, Jackson,
  Jensen, Johnson, Jones, Kelly, Khan, Kim, King, Kowalski, Kumar, Larsen, Lee, Lewis, Lopez, Martin, Martinez,
  Mensah, Meyer, Miller, Mitchell, Moore, Morgan, Murphy, Nagy, Nelson, Nguyen, Novak, Okafor, Park, Parker, Patel,
  Perez, Petrov, Phillips, Reed, Rivera, Roberts, Robinson, Rossi, Santos, Sato, Schmidt, Scott, Silva, Singh, Smith,
  Suzuki, Tanaka, Taylor, Thompson, Turner, Walker, Wang, White, Williams, Wilson, Young`;
